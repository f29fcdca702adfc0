#pragma once

#include "device/drivers/driver.h"

#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include <sstream>

namespace sphygma::test {

inline device::Bytes bytesOf(const std::string& hexadecimal)
{
    device::Bytes bytes;
    std::istringstream words(hexadecimal);
    for (unsigned byte = 0; words >> std::hex >> byte;)
        bytes.push_back(static_cast<std::uint8_t>(byte));
    return bytes;
}

inline std::string hexadecimalOf(std::string_view text)
{
    return fmt::format("{:02X} ", fmt::join(device::Bytes(text.begin(), text.end()), " "));
}

/// A codec with a clock that the test moves. Bytes reach it in pieces of one size.
class Wire {
public:
    Wire(std::string_view driver, std::size_t piece, std::string_view options = {}) : m_piece(piece)
    {
        device::OptionParser given(options);
        m_codec = device::findDriver(driver)->configure(given).makeCodec();
    }

    void feed(const std::string& hexadecimal) { feedBytes(bytesOf(hexadecimal)); }
    void feedBytes(wire::ByteView bytes)
    {
        for (std::size_t at = 0; at < bytes.size(); at += m_piece)
            m_codec->receive(bytes.subspan(at, std::min(m_piece, bytes.size() - at)), m_now);
        collect();
    }
    void pass(Seconds time)
    {
        for (const Seconds end = m_now + time; m_now < end; m_now += 0.01)
            m_codec->tick(m_now);
        collect();
    }
    void tell(const device::Command& command) { m_codec->submitCommand(command, m_now); }
    void hangUp() { m_codec->prepareToClose(); }
    /// Since the last call.
    std::string sent() { return fmt::format("{:02X}", fmt::join(m_codec->takeOutput(), " ")); }

    const std::vector<float>& operator[](std::string_view channel) const
    {
        const auto found = std::ranges::find(recording.channels, channel, &Channel::name);
        if (found == recording.channels.end()) throw std::runtime_error("no channel " + std::string(channel));
        return found->samples;
    }

    Recording recording;
    std::optional<Result<clinical::Vitals>> verdict;
    MmHg highest = 0;
    std::optional<Error> fault;

private:
    void collect()
    {
        const device::DeviceEvents inbox = m_codec->takeEvents();
        if (inbox.deviceInfo) recording = inbox.deviceInfo->recordingTemplate;
        for (std::size_t i = 0; i < inbox.samples.size(); ++i)
            recording.channels.at(i % recording.channels.size()).samples.push_back(inbox.samples[i]);
        if (inbox.module) {
            verdict = inbox.module->result;
            highest = inbox.module->peakPressure;
        }
        if (inbox.fault) fault = inbox.fault;
    }

    std::unique_ptr<device::Protocol> m_codec;
    std::size_t m_piece;
    Seconds m_now = 0;
};

inline constexpr auto pieceSizes = std::to_array<std::size_t>({1, 2, 7, 4096});

} // namespace sphygma::test
