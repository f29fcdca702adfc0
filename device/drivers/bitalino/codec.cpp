#include "device/drivers/bitalino/bitalino.h"
#include "device/drivers/common/framed_codec.h"

#include <bit>
#include <deque>

namespace sphygma::device::bitalino {

namespace {

class Codec : public FramedCodec {
public:
    Codec(Sockets sockets, Hertz rate) : m_sockets{sockets.ecg, sockets.pulse, sockets.breathing}, m_rate(rate)
    {
        for (const std::uint32_t socket : m_sockets)
            m_mask |= (1U << socket) >> 1U;
        m_length = frameLengthFor(static_cast<std::size_t>(std::popcount(m_mask)));
    }

    void hangUp() override { write(Bytes{stopByte}); }

private:
    /// Rubbish passes the CRC once in 16 times, and zeros always do. So many counts in a row do not.
    static constexpr std::size_t framesToTrust = 4;

    void passTime() override
    {
        constexpr Seconds pause = 0.15;
        if (!m_orders.empty() && now() >= m_orderedAt + pause) {
            write(Bytes{m_orders.front()});
            m_orders.pop_front();
            m_orderedAt = now();
        }
        if (m_mask == 0) giveUp(Message::tr("Name the socket of one sensor at least, as in ecg=2."));
        FramedCodec::passTime();
    }

    Length lengthOfFrame(wire::ByteView bytes) const override
    {
        if (!m_named) return lengthOfName(bytes);
        if (bytes.size() < m_length) return std::nullopt;
        const auto countAt = [&](std::size_t frame) -> std::optional<int> {
            const wire::ByteView one = bytes.subspan(frame * m_length, m_length);
            return crcOf(one) == (one.back() & 0x0F) ? std::optional(one.back() >> 4) : std::nullopt;
        };
        const auto first = countAt(0);
        if (!first) return noFrame;
        if (skippedBytes() == 0 && first == m_nextCount) return m_length;
        for (std::size_t frame = 1; frame < framesToTrust; ++frame) {
            if (bytes.size() < (frame + 1) * m_length) return std::nullopt;
            if (countAt(frame) != (*first + static_cast<int>(frame)) % 16) return noFrame;
        }
        return m_length;
    }

    /// All before the board's name is left from an earlier run.
    static Length lengthOfName(wire::ByteView bytes)
    {
        constexpr std::string_view name = "BITalino";
        const std::string text(bytes.begin(), bytes.begin() + std::min<std::ptrdiff_t>(std::ssize(bytes), 40));
        if (!name.starts_with(std::string_view(text).substr(0, name.size()))) return noFrame;
        if (const auto end = text.find('\n'); end != std::string::npos) return end + 1;
        return text.size() < 40 ? std::nullopt : Length(noFrame);
    }

    void takeFrame(wire::ByteView frame) override
    {
        if (!std::exchange(m_named, true)) {
            m_orders = {lowByte(m_rate > 100 ? 0xC3 : 0x83), lowByte(4 * m_mask + 1)};
            return;
        }
        if (!greeted()) greet(info());
        const int count = frame.back() >> 4;
        if (m_nextCount) {
            // The count shows a loss up to a multiple of 16, which the rubbish or the silence must tell.
            const int lost = (count - *m_nextCount + 16) % 16;
            const double hinted = silence() > 1 ? silence() * m_rate : real(skippedBytes()) / real(m_length);
            addGap(static_cast<std::size_t>(lost) + 16 * nearestIndex(std::max(0.0, (hinted - lost) / 16)));
        }
        m_nextCount = (count + 1) % 16;

        std::uint64_t word = 0;
        for (const std::uint8_t byte : frame)
            word = (word >> 8U) | (std::uint64_t{byte} << 56U);
        constexpr std::array<double, 3> ranges{ecgMillivoltsOverRange, 1024, 100};
        for (std::size_t i = 0; i < m_sockets.size(); ++i) {
            if (m_sockets.at(i) == 0) continue;
            const auto place = static_cast<std::size_t>(std::popcount(m_mask & ((1U << (m_sockets.at(i) - 1)) - 1)));
            addMoment({(static_cast<double>((word >> shiftOf(place)) & 0x3FFU) / 1024 - 0.5) * ranges.at(i)});
        }
    }

    DeviceInfo info() const
    {
        DeviceInfo all = infoWith(m_rate, {{"ECG", "mV"}, {"PPG", ""}, {"Resp", "%"}});
        for (std::size_t i = m_sockets.size(); i-- > 0;)
            if (m_sockets.at(i) == 0)
                all.blank.channels.erase(all.blank.channels.begin() + static_cast<std::ptrdiff_t>(i));
        return all;
    }

    std::array<std::uint32_t, 3> m_sockets;
    Hertz m_rate;
    std::uint32_t m_mask = 0;
    std::size_t m_length = 0;
    std::deque<std::uint8_t> m_orders{stopByte, versionByte};
    Seconds m_orderedAt = 0;
    bool m_named = false;
    std::optional<int> m_nextCount;
};

Wiring wiringFor(Options& options)
{
    enum class Pace : std::uint8_t { Thousand, Hundred } pace = Pace::Thousand;
    Sockets sockets;
    options.wholeNumber("ecg", sockets.ecg, 0, 6);
    options.wholeNumber("ppg", sockets.pulse, 0, 6);
    options.wholeNumber("resp", sockets.breathing, 0, 6);
    options.choice("rate", pace, "1000 100");
    if (sockets.pulse == sockets.ecg) sockets.pulse = 0;
    return {{},
            [=] { return std::make_unique<Codec>(sockets, pace == Pace::Thousand ? 1000 : 100); },
            [sockets](const simulator::Setup& setup) { return makePlayer(setup, sockets); }};
}

} // namespace

std::uint8_t crcOf(wire::ByteView frame)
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
    using enum Ability;
    return {"bitalino", "BITalino (r)evolution", {Ecg, PulseWave, Transit}, wiringFor};
}

} // namespace sphygma::device::bitalino
