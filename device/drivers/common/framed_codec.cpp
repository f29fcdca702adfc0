#include "device/drivers/common/framed_codec.h"

namespace sphygma::device {

void FramedCodec::receive(wire::ByteView bytes, Seconds now)
{
    m_now = now;
    m_waiting.insert(m_waiting.end(), bytes.begin(), bytes.end());
    wire::ByteView rest = m_waiting;
    while (!rest.empty()) {
        const Length length = lengthOfFrame(rest);
        if (!length) break;
        if (*length == noFrame) {
            ++m_skipped;
            rest = rest.subspan(1);
            continue;
        }
        takeFrame(rest.first(*length));
        rest = rest.subspan(*length);
        m_heardAt = now;
        m_heard = true;
        m_skipped = 0;
    }
    m_waiting.erase(m_waiting.begin(), m_waiting.end() - std::ssize(rest));
}

void FramedCodec::tick(Seconds now)
{
    m_now = now;
    passTime();
}

void FramedCodec::passTime()
{
    giveUpAfter(5);
}

void FramedCodec::greet(DeviceInfo info)
{
    if (greeted()) return;
    m_channels = info.blank.channels.size();
    inbox().greeting = std::move(info);
}

void FramedCodec::addMoment(std::initializer_list<double> values)
{
    for (const double value : values)
        inbox().samples.push_back(static_cast<float>(value));
    m_streaming = true;
}

void FramedCodec::addGap(std::size_t moments)
{
    if (m_streaming) inbox().samples.insert(inbox().samples.end(), moments * m_channels, static_cast<float>(missing));
}

std::size_t FramedCodec::addGapBefore(wire::ByteView frame, Hertz rate, std::size_t momentsInFrame)
{
    // Shorter pauses are those of USB and Bluetooth, which lose nothing.
    constexpr Seconds longestPause = 1;
    const std::size_t moments = silence() > longestPause
                                    ? nearestIndex(silence() * rate)
                                    : momentsInFrame * nearestIndex(real(m_skipped) / real(frame.size()));
    addGap(moments);
    return moments;
}

void FramedCodec::giveUpAfter(Seconds longestSilence)
{
    if (silence() <= longestSilence && (greeted() || m_now <= 2 * longestSilence)) return;
    if (m_heard && greeted())
        giveUp(Message::tr("The device has fallen silent. Check its cable and its battery."));
    else if (m_skipped > 0 || m_heard)
        giveUp(Message::tr(
            "What comes from this port is not the chosen protocol. Check the kind of device, and its baud rate."));
    else
        giveUp(Message::tr(
            "The device does not answer. Check that it is switched on, and that this is its port and its protocol."));
}

DeviceInfo infoWith(Hertz rate, std::initializer_list<std::pair<const char*, const char*>> channels)
{
    DeviceInfo info;
    for (const auto& [name, unit] : channels)
        info.blank.channels.push_back({name, unit, rate, {}});
    return info;
}

} // namespace sphygma::device
