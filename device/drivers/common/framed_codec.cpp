#include "device/drivers/common/framed_codec.h"

namespace sphygma::device {

void FramedCodec::receive(wire::ByteView bytes, Seconds now)
{
    m_now = now;
    m_receiveBuffer.insert(m_receiveBuffer.end(), bytes.begin(), bytes.end());
    wire::ByteView rest = m_receiveBuffer;
    while (!rest.empty()) {
        const FrameLength length = frameLength(rest);
        if (!length) break;
        if (*length == noFrame) {
            ++m_skippedBytes;
            rest = rest.subspan(1);
            continue;
        }
        handleFrame(rest.first(*length));
        rest = rest.subspan(*length);
        m_lastFrameTime = now;
        m_hasReceivedFrame = true;
        m_skippedBytes = 0;
    }
    m_receiveBuffer.erase(m_receiveBuffer.begin(), m_receiveBuffer.end() - std::ssize(rest));
}

void FramedCodec::tick(Seconds now)
{
    m_now = now;
    handleTick();
}

void FramedCodec::handleTick()
{
    checkTimeout(5);
}

void FramedCodec::reportDeviceInfo(DeviceInfo info)
{
    if (isIdentified()) return;
    m_channels = info.recordingTemplate.channels.size();
    events().deviceInfo = std::move(info);
}

void FramedCodec::addSamples(std::initializer_list<double> values)
{
    for (const double value : values)
        events().samples.push_back(static_cast<float>(value));
    m_streaming = true;
}

void FramedCodec::addGap(std::size_t sampleCount)
{
    if (m_streaming)
        events().samples.insert(events().samples.end(), sampleCount * m_channels, static_cast<float>(missing));
}

std::size_t FramedCodec::addGapBefore(wire::ByteView frame, Hertz rate, std::size_t samplesPerFrame)
{
    // Shorter pauses come from USB or Bluetooth buffering, which loses no data.
    constexpr Seconds maxBufferingPause = 1;
    const std::size_t lostSamples =
        timeSinceLastFrame() > maxBufferingPause
            ? nearestIndex(timeSinceLastFrame() * rate)
            : samplesPerFrame * nearestIndex(toDouble(m_skippedBytes) / toDouble(frame.size()));
    addGap(lostSamples);
    return lostSamples;
}

void FramedCodec::checkTimeout(Seconds timeout)
{
    if (timeSinceLastFrame() <= timeout && (isIdentified() || m_now <= 2 * timeout)) return;
    if (m_hasReceivedFrame && isIdentified())
        failConnection(Message::tr("The device has stopped sending data. Check its cable and its battery."));
    else if (m_skippedBytes > 0 || m_hasReceivedFrame)
        failConnection(Message::tr(
            "The data on this port does not match the selected protocol. Check the device type and the baud rate."));
    else
        failConnection(Message::tr("The device does not respond. Check that it is switched on, and that the port and "
                                   "the protocol are correct."));
}

DeviceInfo makeDeviceInfo(Hertz rate, std::initializer_list<std::pair<const char*, const char*>> channels)
{
    DeviceInfo info;
    for (const auto& [name, unit] : channels)
        info.recordingTemplate.channels.push_back({name, unit, rate, {}});
    return info;
}

} // namespace sphygma::device
