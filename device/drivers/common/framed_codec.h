#pragma once

#include "core/signal/series.h"
#include "device/drivers/common/bytes.h"
#include "device/protocols/protocol.h"

namespace sphygma::device {

/// Base class for device codecs. It splits the incoming bytes into frames, however they are chunked, and detects gaps
/// and timeouts.
class FramedCodec : public Protocol {
public:
    void receive(wire::ByteView bytes, Seconds now) final;
    void tick(Seconds now) final;

protected:
    /// The length of a frame in bytes: 0 if no frame starts here, or empty if more bytes are needed to decide.
    using FrameLength = std::optional<std::size_t>;
    static constexpr std::size_t noFrame = 0;

    /// Returns the length of the frame at the start of `bytes`, which is never empty.
    virtual FrameLength frameLength(wire::ByteView bytes) const = 0;
    virtual void handleFrame(wire::ByteView frame) = 0;
    /// Is called on every tick. The default implementation fails the connection after 5 s without a frame.
    virtual void handleTick();

    Seconds now() const { return m_now; }
    bool hasReceivedFrame() const { return m_hasReceivedFrame; }
    /// Returns the time since the last frame, or since the start. Inside `handleFrame` it refers to the previous frame.
    Seconds timeSinceLastFrame() const { return m_now - m_lastFrameTime; }
    std::size_t skippedBytes() const { return m_skippedBytes; }

    bool isIdentified() const { return m_channels > 0; }
    /// Reports the device's description to the session. Calls after the first are ignored.
    void reportDeviceInfo(DeviceInfo info);
    void addSamples(std::initializer_list<double> values);
    void addGap(std::size_t sampleCount);
    /// Inserts missing samples for the pause or the skipped bytes before this frame, for devices that do not number
    /// their frames. Returns the number of samples lost per channel.
    std::size_t addGapBefore(wire::ByteView frame, Hertz rate, std::size_t samplesPerFrame = 1);
    void checkTimeout(Seconds timeout);

private:
    Bytes m_receiveBuffer;
    Seconds m_now = 0;
    Seconds m_lastFrameTime = 0;
    bool m_hasReceivedFrame = false;
    std::size_t m_skippedBytes = 0;
    std::size_t m_channels = 0;
    bool m_streaming = false;
};

/// Describes a device whose channels share one sample rate. Each pair is a channel's name and unit.
DeviceInfo makeDeviceInfo(Hertz rate, std::initializer_list<std::pair<const char*, const char*>> channels);

} // namespace sphygma::device
