#include "device/drivers/common/framed_codec.h"
#include "device/drivers/healthypi/healthypi.h"

#include <deque>

namespace sphygma::device::healthypi {

namespace {

constexpr std::size_t ecgBatch = 50;
constexpr std::size_t pulseBatch = 19;
constexpr std::size_t momentsInBatch = 8;

class Codec : public FramedCodec {
    Length lengthOfFrame(wire::ByteView bytes) const override
    {
        if (bytes[0] != 0x0A || (bytes.size() > 1 && bytes[1] != 0xFA)) return noFrame;
        if (bytes.size() < headerLength) return std::nullopt;
        const std::size_t payload = wholeAt<std::uint16_t>(bytes, 2);
        const std::uint8_t type = bytes[4];
        const bool known = (type == 2 && (payload == payloadOfFour || payload == payloadOfFive)) ||
                           (type == 3 && payload == ecgBatch) || (type == 4 && payload == pulseBatch);
        const std::size_t length = headerLength + payload + 2;
        if (!known) return noFrame;
        if (bytes.size() < length) return std::nullopt;
        // There is no checksum, so all that is fixed must match.
        return bytes[length - 2] == 0 && bytes[length - 1] == 0x0B ? length : noFrame;
    }

    void takeFrame(wire::ByteView frame) override
    {
        const wire::ByteView data = frame.subspan(headerLength, frame.size() - headerLength - 2);
        const Hertz rate = rateOf(data.size() == payloadOfFour ? Board::Four : Board::Five);
        // The amplitudes depend on the firmware, so they have no unit.
        if (!greeted()) {
            DeviceInfo info =
                infoWith(rate, {{"ECG", ""}, {"PPG", ""}, {"Resp", ""}, {"SpO2", "%"}, {"Heart rate", "/min"}});
            if (frame[4] != 2) info.blank.clocks = Clocks::Separate;
            greet(std::move(info));
        }
        const std::size_t lost = addGapBefore(frame, rate, frame[4] == 2 ? 1 : momentsInBatch);
        for (std::size_t i = 0; i < std::min(lost, filterDelayOfFour); ++i)
            m_pulseDelay.pass(missing);
        if (data.size() == payloadOfFour) takeFour(data);
        if (data.size() == payloadOfFive) takeFive(data);
        if (data.size() == ecgBatch) takeEcgBatch(data);
        if (data.size() == pulseBatch) takePulseBatch(data);
    }

    /// Less light comes through in systole.
    static double pulseOf(double light) { return -light; }

    /// Its bytes 17 and 18 look like a blood pressure, and are placeholders.
    void takeFour(wire::ByteView data)
    {
        const double leadOff = (data[19] & 0x1F) != 0 ? missing : 0;
        addMoment({wholeAt<std::int16_t>(data, 0) + leadOff, m_pulseDelay.pass(pulseOf(wholeAt<std::int32_t>(data, 4))),
                   wholeAt<std::int16_t>(data, 2) + leadOff, validWithin(data[15], 1, 100),
                   validWithin(data[16], 1, 255) + leadOff});
    }

    void takeFive(wire::ByteView data)
    {
        if (data[8] == 0) m_breath = wholeAt<std::int32_t>(data, 4);
        addMoment({static_cast<double>(wholeAt<std::int32_t>(data, 0)), pulseOf(wholeAt<std::int32_t>(data, 13)),
                   m_breath, validWithin(data[19], 1, 100), validWithin(data[20], 1, 255)});
    }

    /// The pulse comes in batches of its own, at a rate that is not known. It is spread over the ECG's.
    void takeEcgBatch(wire::ByteView data)
    {
        ++m_ecgBatches;
        for (std::size_t i = 0; i < momentsInBatch; ++i) {
            for (m_pulseOwed += real(m_pulseBatches) / real(m_ecgBatches); m_pulseOwed >= 1; --m_pulseOwed) {
                if (m_pulses.empty()) continue;
                m_pulse = m_pulses.front();
                m_pulses.pop_front();
            }
            addMoment({static_cast<double>(wholeAt<std::int32_t>(data, 4 * i)), m_pulse,
                       static_cast<double>(wholeAt<std::int32_t>(data, 32 + 4 * (i / 2))), m_spo2,
                       validWithin(data[48], 1, 255)});
        }
        if (now() - m_pulseAt > 3) m_pulse = m_spo2 = missing;
    }

    void takePulseBatch(wire::ByteView data)
    {
        ++m_pulseBatches;
        m_pulseAt = now();
        for (std::size_t i = 0; i < momentsInBatch; ++i)
            m_pulses.push_back(pulseOf(wholeAt<std::int16_t>(data, 2 * i)));
        while (m_pulses.size() > 4 * momentsInBatch)
            m_pulses.pop_front();
        m_spo2 = validWithin(data[16], 1, 100);
    }

    /// Holds the v4's pulse wave back, so that it lines up with the delayed ECG.
    DelayLine<double> m_pulseDelay{missing};
    double m_breath = missing;
    double m_pulse = missing;
    double m_spo2 = missing;
    std::deque<double> m_pulses;
    std::size_t m_ecgBatches = 0;
    std::size_t m_pulseBatches = 0;
    double m_pulseOwed = 0;
    Seconds m_pulseAt = 0;
};

Wiring wiringFor(Options& options)
{
    // Only the player needs to be told.
    Board board = Board::Five;
    options.choice("board", board, "5 4");
    return {{},
            [] { return std::make_unique<Codec>(); },
            [board](const simulator::Setup& setup) { return makePlayer(setup, board); }};
}

} // namespace

Driver driver()
{
    using enum Ability;
    return {"healthypi", "HealthyPi v4, HealthyPi 5", {Ecg, PulseWave, Transit, Spo2}, wiringFor};
}

} // namespace sphygma::device::healthypi
