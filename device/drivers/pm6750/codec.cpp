#include "device/drivers/common/module_codec.h"
#include "device/drivers/pm6750/pm6750.h"

namespace sphygma::device::pm6750 {

namespace {

Bytes orderOf(Order order, int value)
{
    return frameOf({std::to_underlying(order), lowByte(value)});
}

DeviceInfo moduleInfo()
{
    // No source gives the counts for a millivolt.
    DeviceInfo info = infoWith(ecgRate, {{"ECG II", ""},
                                         {"ECG I", ""},
                                         {"ECG III", ""},
                                         {"ECG aVR", ""},
                                         {"ECG aVL", ""},
                                         {"ECG aVF", ""},
                                         {"ECG V", ""},
                                         {"PPG", ""},
                                         {"Resp", ""},
                                         {"SpO2", "%"},
                                         {"Pulse rate", "/min"},
                                         {"Heart rate", "/min"},
                                         {"cuff", "mmHg"}});
    info.blank.clocks = Clocks::Separate;
    return info;
}

/// What comes less often than the ECG stands until the next, or until it is too old.
struct Held {
    double value = missing;
    Seconds since = 0;

    double at(Seconds now) const { return now - since < 3 ? value : missing; }
};

class Codec : public ModuleCodec {
public:
    Codec() : ModuleCodec(moduleInfo(), 0.05, orderOf(Order::Measure, 0))
    {
        // At the default gain a real unit clipped. The order for the ECG's wave has no certain value, and is not
        // needed.
        for (const auto& [order, value] : {std::pair(Order::Gain, 2),
                                           {Order::Filter, 2},
                                           {Order::Ecg, 1},
                                           {Order::Oximeter, 1},
                                           {Order::Pleth, 1},
                                           {Order::Breathing, 1}})
            queue(orderOf(order, value));
    }

private:
    Length lengthOfFrame(wire::ByteView bytes) const override { return lengthOf(bytes); }

    std::vector<Bytes> commandsToStart(AgeGroup age) override
    {
        m_sawMeasuring = false;
        return {orderOf(Order::PatientType, age == AgeGroup::Child ? 2 : 1),
                orderOf(Order::Target, static_cast<int>(usualTopFor(age) / 2)), orderOf(Order::Measure, 1)};
    }

    void takeFrame(wire::ByteView frame) override
    {
        greetNow();
        // It says nothing about a cuff at rest.
        if (stage() < Stage::Measuring) noteCuff(0);
        // The lengths vary with the firmware.
        const wire::ByteView data = frame.subspan(4, frame.size() - 5);
        if (data.empty()) return;
        switch (static_cast<Packet>(frame[3])) {
        case Packet::Ecg: takeEcg(frame, data); break;
        case Packet::Rates:
            m_leadOff = hasBit(data[0], 1);
            if (data.size() > 1) m_heartRate = {m_leadOff ? missing : validWithin(data[1], 1, 255), now()};
            break;
        case Packet::Cuff:
            if (data.size() > 4) takeCuff(data);
            break;
        case Packet::Oximeter:
            m_fingerOut = data[0] == 1 || data[0] == 2;
            if (data.size() < 3) break;
            m_spo2 = {data[0] == 0 ? validWithin(data[1], 1, 100) : missing, now()};
            m_pulseRate = {data[0] == 0 ? validWithin(data[2], 1, 254) : missing, now()};
            break;
        case Packet::Pleth: m_pleth = {m_fingerOut ? missing : validWithin(data[0], 0, 100), now()}; break;
        case Packet::Breathing: m_breath = {m_leadOff ? missing : validWithin(data[0], 0, 250), now()}; break;
        default: break;
        }
    }

    void takeEcg(wire::ByteView frame, wire::ByteView leads)
    {
        for (std::size_t lost = std::min<std::size_t>(nearestIndex(real(skippedBytes()) / real(frame.size())), 250);
             lost > 0 && m_sawEcg; --lost)
            addLeads({});
        addLeads(m_leadOff ? wire::ByteView() : leads);
        m_sampledUpTo = now();
        m_ecgAt = now();
        m_sawEcg = true;
    }

    void addLeads(wire::ByteView leads)
    {
        const auto lead = [leads](std::size_t i) {
            return i < leads.size() ? static_cast<double>(leads[i] - ecgBaseline) : missing;
        };
        const bool single = leads.size() == 1;
        addMoment({lead(single ? 0 : 1), single ? missing : lead(0), lead(2), lead(3), lead(4), lead(5), lead(6),
                   m_pleth.at(now()), m_breath.at(now()), m_spo2.at(now()), m_pulseRate.at(now()),
                   m_heartRate.at(now()), cuff()});
    }

    /// The ECG is the clock. While there is none, the computer's stands in.
    void addMomentsUpToNow() override
    {
        if (now() - m_ecgAt <= 1) return;
        for (m_sampledUpTo = m_sampledUpTo.value_or(now()); *m_sampledUpTo <= now(); *m_sampledUpTo += 1 / ecgRate)
            addLeads({});
    }

    void takeCuff(wire::ByteView data)
    {
        const int code = (data[0] >> 2) & 0x0F;
        const auto state = static_cast<CuffState>(code);
        noteCuff(2.0 * data[1]);
        if (stage() < Stage::Measuring || state > CuffState::OutOfRange) return;
        m_sawMeasuring = m_sawMeasuring || state == CuffState::Measuring;
        // A result, or a stop, from before this measurement may still be on its way.
        if (state == CuffState::Measuring ||
            (!m_sawMeasuring && stage() == Stage::Measuring && state <= CuffState::Stopped))
            return;

        using enum ModuleFault;
        constexpr std::array faults{Unknown, Unknown, Stopped,  OverPressure, Loose,
                                    TooLong, Unknown, Movement, OutOfRange};
        if (state == CuffState::Finished && data[2] > 0 && data[4] > 0) {
            const double pulse = std::isnan(m_pulseRate.at(now())) ? m_heartRate.at(now()) : m_pulseRate.at(now());
            conclude(vitalsOf(data[2], data[4], data[3], std::isnan(pulse) ? 0 : static_cast<int>(pulse)));
            write(orderOf(Order::Measure, 0));
        } else {
            conclude(std::unexpected(errorOf(faults.at(std::to_underlying(state)), code)));
        }
    }

    Held m_pleth;
    Held m_breath;
    Held m_spo2;
    Held m_pulseRate;
    Held m_heartRate;
    bool m_leadOff = false;
    bool m_fingerOut = false;
    bool m_sawMeasuring = false;
    bool m_sawEcg = false;
    Seconds m_ecgAt = 0;
    std::optional<Seconds> m_sampledUpTo;
};

} // namespace

Bytes frameOf(const Bytes& content)
{
    Bytes frame{0x55, 0xAA, lowByte(content.size() + 2)};
    std::ranges::copy(content, std::back_inserter(frame));
    frame.push_back(lowByte(~(frame[2] + sumOf(content))));
    return frame;
}

std::optional<std::size_t> lengthOf(wire::ByteView bytes)
{
    // No known packet is longer, and a false start must not hold the stream up.
    constexpr std::size_t longest = 64;
    if (bytes[0] != 0x55 || (bytes.size() > 1 && bytes[1] != 0xAA)) return 0;
    if (bytes.size() < 3) return std::nullopt;
    const std::size_t length = bytes[2] + 2U;
    if (length < 5 || length > longest) return 0;
    if (bytes.size() < length) return std::nullopt;
    return lowByte(sumOf(bytes.subspan(2, length - 2))) == 0xFF ? length : 0;
}

Driver driver()
{
    using enum Ability;
    return {"pm6750", "Berry PM6750", {Cuff, Ecg, PulseWave, Spo2}, [](Options&) {
                return Wiring{{}, [] { return std::make_unique<Codec>(); }, makePlayer};
            }};
}

} // namespace sphygma::device::pm6750
