#pragma once

#include "device/drivers/driver.h"

#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include <sstream>

namespace sphygma::test {

inline device::Bytes parseHexBytes(const std::string& hexadecimal)
{
    device::Bytes bytes;
    std::istringstream words(hexadecimal);
    for (unsigned byte = 0; words >> std::hex >> byte;)
        bytes.push_back(static_cast<std::uint8_t>(byte));
    return bytes;
}

inline std::string formatHexBytes(std::string_view text)
{
    return fmt::format("{:02X} ", fmt::join(device::Bytes(text.begin(), text.end()), " "));
}

/// Drives a codec on a clock that the test advances, and collects what it decodes. Bytes are fed in chunks of a fixed
/// size.
class CodecHarness {
public:
    CodecHarness(std::string_view driver, std::size_t chunkSize, std::string_view options = {}) : m_chunkSize(chunkSize)
    {
        device::OptionParser given(options);
        m_codec = device::findDriver(driver)->configure(given).makeCodec();
    }

    void feed(const std::string& hexadecimal) { feedBytes(parseHexBytes(hexadecimal)); }
    void feedBytes(wire::ByteView bytes)
    {
        for (std::size_t at = 0; at < bytes.size(); at += m_chunkSize)
            m_codec->receive(bytes.subspan(at, std::min(m_chunkSize, bytes.size() - at)), m_now);
        collect();
    }
    void advance(Seconds time)
    {
        for (const Seconds end = m_now + time; m_now < end; m_now += 0.01)
            m_codec->tick(m_now);
        collect();
    }
    void sendCommand(const device::Command& command) { m_codec->submitCommand(command, m_now); }
    void hangUp() { m_codec->prepareToClose(); }
    /// Returns the bytes that the codec has sent since the last call, in hexadecimal.
    std::string takeSent() { return fmt::format("{:02X}", fmt::join(m_codec->takeOutput(), " ")); }

    const std::vector<float>& operator[](std::string_view channel) const
    {
        const auto found = std::ranges::find(recording.channels, channel, &Channel::name);
        if (found == recording.channels.end()) throw std::runtime_error("no channel " + std::string(channel));
        return found->samples;
    }

    Recording recording;
    std::optional<Result<clinical::Vitals>> result;
    MmHg peakPressure = 0;
    std::optional<Error> fault;

private:
    void collect()
    {
        const device::DeviceEvents inbox = m_codec->takeEvents();
        if (inbox.deviceInfo) recording = inbox.deviceInfo->recordingTemplate;
        for (std::size_t i = 0; i < inbox.samples.size(); ++i)
            recording.channels.at(i % recording.channels.size()).samples.push_back(inbox.samples[i]);
        if (inbox.module) {
            result = inbox.module->result;
            peakPressure = inbox.module->peakPressure;
        }
        if (inbox.fault) fault = inbox.fault;
    }

    std::unique_ptr<device::Protocol> m_codec;
    std::size_t m_chunkSize;
    Seconds m_now = 0;
};

inline constexpr auto feedChunkSizes = std::to_array<std::size_t>({1, 2, 7, 4096});

} // namespace sphygma::test
