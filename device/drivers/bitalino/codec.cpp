#include "device/drivers/bitalino/bitalino.h"
#include "device/drivers/common/framed_codec.h"

#include <bit>
#include <deque>

namespace sphygma::device::bitalino {

namespace {

/// Starts acquisition on a BITalino and decodes its frames into ECG, PPG and respiration.
class BitalinoCodec : public FramedCodec {
public:
    BitalinoCodec(SensorInputs sockets, Hertz rate)
        : m_sockets{sockets.ecg, sockets.pulse, sockets.breathing}, m_rate(rate)
    {
        for (const std::uint32_t socket : m_sockets)
            m_mask |= (1U << socket) >> 1U;
        m_length = frameLengthFor(static_cast<std::size_t>(std::popcount(m_mask)));
    }

    void prepareToClose() override { write(Bytes{stopByte}); }

private:
    /// Random bytes pass the CRC once in 16 times and zeros always do, so synchronising takes this many frames with
    /// consecutive sequence numbers.
    static constexpr std::size_t framesToSynchronize = 4;

    void handleTick() override
    {
        constexpr Seconds pause = 0.15;
        if (!m_pendingCommands.empty() && now() >= m_lastCommandTime + pause) {
            write(Bytes{m_pendingCommands.front()});
            m_pendingCommands.pop_front();
            m_lastCommandTime = now();
        }
        if (m_mask == 0) failConnection(Message::tr("Specify the input of at least one sensor, for example ecg=2."));
        FramedCodec::handleTick();
    }

    FrameLength frameLength(wire::ByteView bytes) const override
    {
        if (!m_hasVersion) return versionStringLength(bytes);
        if (bytes.size() < m_length) return std::nullopt;
        const auto countAt = [&](std::size_t frame) -> std::optional<int> {
            const wire::ByteView one = bytes.subspan(frame * m_length, m_length);
            return crc4(one) == (one.back() & 0x0F) ? std::optional(one.back() >> 4) : std::nullopt;
        };
        const auto first = countAt(0);
        if (!first) return noFrame;
        if (skippedBytes() == 0 && first == m_nextSequence) return m_length;
        for (std::size_t frame = 1; frame < framesToSynchronize; ++frame) {
            if (bytes.size() < (frame + 1) * m_length) return std::nullopt;
            if (countAt(frame) != (*first + static_cast<int>(frame)) % 16) return noFrame;
        }
        return m_length;
    }

    /// Finds the board's version string. Any bytes before it are left over from an earlier acquisition.
    static FrameLength versionStringLength(wire::ByteView bytes)
    {
        constexpr std::string_view name = "BITalino";
        const std::string text(bytes.begin(), bytes.begin() + std::min<std::ptrdiff_t>(std::ssize(bytes), 40));
        if (!name.starts_with(std::string_view(text).substr(0, name.size()))) return noFrame;
        if (const auto end = text.find('\n'); end != std::string::npos) return end + 1;
        return text.size() < 40 ? std::nullopt : FrameLength(noFrame);
    }

    void handleFrame(wire::ByteView frame) override
    {
        if (!std::exchange(m_hasVersion, true)) {
            m_pendingCommands = {lowByte(m_rate > 100 ? 0xC3 : 0x83), lowByte(4 * m_mask + 1)};
            return;
        }
        if (!isIdentified()) reportDeviceInfo(info());
        const int count = frame.back() >> 4;
        if (m_nextSequence) {
            // The sequence number gives the loss only modulo 16. The multiple of 16 is estimated from the skipped bytes
            // or the time without data.
            const int lost = (count - *m_nextSequence + 16) % 16;
            const double hinted = timeSinceLastFrame() > 1 ? timeSinceLastFrame() * m_rate
                                                           : toDouble(skippedBytes()) / toDouble(m_length);
            addGap(static_cast<std::size_t>(lost) + 16 * nearestIndex(std::max(0.0, (hinted - lost) / 16)));
        }
        m_nextSequence = (count + 1) % 16;

        std::uint64_t word = 0;
        for (const std::uint8_t byte : frame)
            word = (word >> 8U) | (std::uint64_t{byte} << 56U);
        constexpr std::array<double, 3> ranges{ecgFullScaleMillivolts, 1024, 100};
        for (std::size_t i = 0; i < m_sockets.size(); ++i) {
            if (m_sockets.at(i) == 0) continue;
            const auto place = static_cast<std::size_t>(std::popcount(m_mask & ((1U << (m_sockets.at(i) - 1)) - 1)));
            addSamples({(static_cast<double>((word >> channelBitOffset(place)) & 0x3FFU) / 1024 - 0.5) * ranges.at(i)});
        }
    }

    DeviceInfo info() const
    {
        DeviceInfo all = makeDeviceInfo(m_rate, {{"ECG", "mV"}, {"PPG", ""}, {"Resp", "%"}});
        for (std::size_t i = m_sockets.size(); i-- > 0;)
            if (m_sockets.at(i) == 0)
                all.recordingTemplate.channels.erase(all.recordingTemplate.channels.begin() +
                                                     static_cast<std::ptrdiff_t>(i));
        return all;
    }

    std::array<std::uint32_t, 3> m_sockets;
    Hertz m_rate;
    std::uint32_t m_mask = 0;
    std::size_t m_length = 0;
    std::deque<std::uint8_t> m_pendingCommands{stopByte, versionByte};
    Seconds m_lastCommandTime = 0;
    bool m_hasVersion = false;
    std::optional<int> m_nextSequence;
};

DriverConfig configureDriver(OptionParser& options)
{
    enum class SampleRate : std::uint8_t { Thousand, Hundred } rate = SampleRate::Thousand;
    SensorInputs sockets;
    options.readInteger("ecg", sockets.ecg, 0, 6);
    options.readInteger("ppg", sockets.pulse, 0, 6);
    options.readInteger("resp", sockets.breathing, 0, 6);
    options.readChoice("rate", rate, "1000 100");
    if (sockets.pulse == sockets.ecg) sockets.pulse = 0;
    return {{},
            [=] { return std::make_unique<BitalinoCodec>(sockets, rate == SampleRate::Thousand ? 1000 : 100); },
            [sockets](const simulator::SimulatorConfig& setup) { return makeEmulator(setup, sockets); }};
}

} // namespace

std::uint8_t crc4(wire::ByteView frame)
{
    int remainder = 0;
    for (std::size_t i = 0; i < frame.size(); ++i) {
        const std::uint8_t byte = i + 1 < frame.size() ? frame[i] : lowByte(frame[i] & 0xF0);
        for (int bit = 7; bit >= 0; --bit) {
            remainder = (remainder << 1) | (hasBit(byte, bit) ? 1 : 0);
            if ((remainder & 0x10) != 0) remainder ^= 0x13;
        }
    }
    return lowByte(remainder);
}

Driver driver()
{
    using enum Capability;
    return {"bitalino", "BITalino (r)evolution", {Ecg, PulseWave, PulseArrival}, configureDriver};
}

} // namespace sphygma::device::bitalino
