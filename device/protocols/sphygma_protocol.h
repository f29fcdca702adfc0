#pragma once

#include "device/protocols/protocol.h"

#include <deque>

namespace sphygma::device {

/// Greets the device, keeps its watchdog fed, and repeats each command until it is acknowledged.
class SphygmaProtocol : public Protocol {
public:
    void receive(wire::ByteView bytes, Seconds now) override;
    void tick(Seconds now) override;
    void command(const Command& command, Seconds now) override;

private:
    void takeGreeting(wire::Fields fields);
    void takeSamples(wire::Fields fields, Seconds now);
    void takeStatus(wire::Fields fields);
    void takeAck(wire::Fields fields, Seconds now);
    void sendCommand(Seconds now);
    void sendBare(wire::Type type, Seconds now);

    wire::Decoder m_decoder;
    std::uint8_t m_sequence = 0;
    /// One for each channel. Empty until the device has greeted.
    std::vector<float> m_scales;
    Hertz m_rate = 0;
    std::optional<std::uint32_t> m_nextSample;
    Seconds m_greetedAt = 0;
    /// Moments, since the greeting.
    std::size_t m_held = 0;
    std::size_t m_lost = 0;
    std::size_t m_samplesSinceHeartbeat = 0;

    /// The first is on its way.
    std::deque<wire::Frame> m_commands;
    Seconds m_commandDueAt = 0;
    Seconds m_commandSince = 0;
    Seconds m_heartbeatDueAt = 0;
    std::optional<Seconds> m_heardAt;
};

} // namespace sphygma::device
