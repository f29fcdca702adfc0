#pragma once

#include "device/protocols/protocol.h"

#include <deque>

namespace sphygma::device {

/// The host side of the sphygma protocol. It performs the handshake, sends heartbeats for the device's watchdog, and
/// retransmits each command until it is acknowledged.
class SphygmaProtocol : public Protocol {
public:
    void receive(wire::ByteView bytes, Seconds now) override;
    void tick(Seconds now) override;
    void submitCommand(const Command& command, Seconds now) override;

private:
    void handleGreeting(wire::PayloadReader fields);
    void handleSamples(wire::PayloadReader fields, Seconds now);
    void handleStatus(wire::PayloadReader fields);
    void handleAck(wire::PayloadReader fields, Seconds now);
    void transmitPendingCommand(Seconds now);
    void sendEmptyFrame(wire::FrameType type, Seconds now);

    wire::FrameDecoder m_decoder;
    std::uint8_t m_sequence = 0;
    /// The scale factor of each channel. It is empty until the Greeting has arrived.
    std::vector<float> m_scales;
    Hertz m_rate = 0;
    std::optional<std::uint32_t> m_nextSample;
    Seconds m_greetingTime = 0;
    /// The numbers of samples per channel that were received and lost since the Greeting.
    std::size_t m_receivedSamples = 0;
    std::size_t m_lostSamples = 0;
    std::size_t m_samplesSinceHeartbeat = 0;

    /// The unacknowledged commands. Only the first one has been transmitted.
    std::deque<wire::Frame> m_commands;
    Seconds m_commandDueAt = 0;
    Seconds m_commandSince = 0;
    Seconds m_heartbeatDueAt = 0;
    std::optional<Seconds> m_lastReceiveTime;
};

} // namespace sphygma::device
