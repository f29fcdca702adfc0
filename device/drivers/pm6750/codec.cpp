#include "device/drivers/common/module_codec.h"
#include "device/drivers/pm6750/pm6750.h"

namespace sphygma::device::pm6750 {

namespace {

Bytes encodeCommand(CommandCode code, int value)
{
    return encodeFrame({std::to_underlying(code), lowByte(value)});
}

DeviceInfo moduleInfo()
{
    // The ECG has no unit, because its scale in counts per millivolt is not documented.
    DeviceInfo info = makeDeviceInfo(ecgRate, {{"ECG II", ""},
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
    info.recordingTemplate.clocks = ClockSharing::Separate;
    return info;
}

/// Sample-and-hold for a value that arrives less often than the ECG. The value becomes missing after 3 s.
struct HeldValue {
    double value = missing;
    Seconds since = 0;

    double at(Seconds now) const { return now - since < 3 ? value : missing; }
};

/// Runs measurements on a Berry PM6750 and merges its ECG, PPG, respiration and cuff packets into one sample stream.
class Pm6750Codec : public ModuleCodec {
public:
    Pm6750Codec() : ModuleCodec(moduleInfo(), 0.05, encodeCommand(CommandCode::Measure, 0))
    {
        // The gain is set because a real unit clipped at its default. The command that enables the ECG waveform is not
        // sent: its value is uncertain, and it is not needed.
        for (const auto& [order, value] : {std::pair(CommandCode::Gain, 2),
                                           {CommandCode::Filter, 2},
                                           {CommandCode::Ecg, 1},
                                           {CommandCode::Oximeter, 1},
                                           {CommandCode::Pleth, 1},
                                           {CommandCode::Respiration, 1}})
            enqueue(encodeCommand(order, value));
    }

private:
    FrameLength frameLength(wire::ByteView bytes) const override { return parseFrameLength(bytes); }

    std::vector<Bytes> startCommands(AgeGroup age) override
    {
        m_sawMeasuring = false;
        return {encodeCommand(CommandCode::PatientType, age == AgeGroup::Child ? 2 : 1),
                encodeCommand(CommandCode::Target, static_cast<int>(defaultInflationTarget(age) / 2)),
                encodeCommand(CommandCode::Measure, 1)};
    }

    void handleFrame(wire::ByteView frame) override
    {
        reportModuleInfo();
        // The module sends no cuff pressure between measurements.
        if (stage() < Stage::Measuring) updateCuffPressure(0);
        // Packet lengths vary with the firmware.
        const wire::ByteView data = frame.subspan(4, frame.size() - 5);
        if (data.empty()) return;
        switch (static_cast<PacketType>(frame[3])) {
        case PacketType::Ecg: handleEcgPacket(frame, data); break;
        case PacketType::Rates:
            m_leadOff = hasBit(data[0], 1);
            if (data.size() > 1) m_heartRate = {m_leadOff ? missing : missingIfOutside(data[1], 1, 255), now()};
            break;
        case PacketType::Cuff:
            if (data.size() > 4) handleCuffPacket(data);
            break;
        case PacketType::Oximeter:
            m_fingerOut = data[0] == 1 || data[0] == 2;
            if (data.size() < 3) break;
            m_spo2 = {data[0] == 0 ? missingIfOutside(data[1], 1, 100) : missing, now()};
            m_pulseRate = {data[0] == 0 ? missingIfOutside(data[2], 1, 254) : missing, now()};
            break;
        case PacketType::Pleth: m_pleth = {m_fingerOut ? missing : missingIfOutside(data[0], 0, 100), now()}; break;
        case PacketType::Respiration:
            m_respiration = {m_leadOff ? missing : missingIfOutside(data[0], 0, 250), now()};
            break;
        default: break;
        }
    }

    void handleEcgPacket(wire::ByteView frame, wire::ByteView leads)
    {
        for (std::size_t lost =
                 std::min<std::size_t>(nearestIndex(toDouble(skippedBytes()) / toDouble(frame.size())), 250);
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
        addSamples({lead(single ? 0 : 1), single ? missing : lead(0), lead(2), lead(3), lead(4), lead(5), lead(6),
                    m_pleth.at(now()), m_respiration.at(now()), m_spo2.at(now()), m_pulseRate.at(now()),
                    m_heartRate.at(now()), cuffPressure()});
    }

    /// ECG packets normally provide the sample clock. While none arrive, the computer's clock is used instead.
    void addSamplesUpToNow() override
    {
        if (now() - m_ecgAt <= 1) return;
        for (m_sampledUpTo = m_sampledUpTo.value_or(now()); *m_sampledUpTo <= now(); *m_sampledUpTo += 1 / ecgRate)
            addLeads({});
    }

    void handleCuffPacket(wire::ByteView data)
    {
        const int code = (data[0] >> 2) & 0x0F;
        const auto state = static_cast<CuffState>(code);
        updateCuffPressure(2.0 * data[1]);
        if (stage() < Stage::Measuring || state > CuffState::OutOfRange) return;
        m_sawMeasuring = m_sawMeasuring || state == CuffState::Measuring;
        // A result or a stop from the previous measurement may still be in transit, and is ignored.
        if (state == CuffState::Measuring ||
            (!m_sawMeasuring && stage() == Stage::Measuring && state <= CuffState::Stopped))
            return;

        using enum ModuleFault;
        constexpr std::array faults{Unknown, Unknown, Stopped,  OverPressure, Loose,
                                    Timeout, Unknown, Movement, OutOfRange};
        if (state == CuffState::Finished && data[2] > 0 && data[4] > 0) {
            const double pulse = std::isnan(m_pulseRate.at(now())) ? m_heartRate.at(now()) : m_pulseRate.at(now());
            finishMeasurement(makeVitals(data[2], data[4], data[3], std::isnan(pulse) ? 0 : static_cast<int>(pulse)));
            write(encodeCommand(CommandCode::Measure, 0));
        } else {
            finishMeasurement(std::unexpected(toError(faults.at(std::to_underlying(state)), code)));
        }
    }

    HeldValue m_pleth;
    HeldValue m_respiration;
    HeldValue m_spo2;
    HeldValue m_pulseRate;
    HeldValue m_heartRate;
    bool m_leadOff = false;
    bool m_fingerOut = false;
    bool m_sawMeasuring = false;
    bool m_sawEcg = false;
    Seconds m_ecgAt = 0;
    std::optional<Seconds> m_sampledUpTo;
};

} // namespace

Bytes encodeFrame(const Bytes& content)
{
    Bytes frame{0x55, 0xAA, lowByte(content.size() + 2)};
    std::ranges::copy(content, std::back_inserter(frame));
    frame.push_back(lowByte(~(frame[2] + byteSum(content))));
    return frame;
}

std::optional<std::size_t> parseFrameLength(wire::ByteView bytes)
{
    // No known packet is longer. The limit keeps a false header from stalling the stream.
    constexpr std::size_t maxLength = 64;
    if (bytes[0] != 0x55 || (bytes.size() > 1 && bytes[1] != 0xAA)) return 0;
    if (bytes.size() < 3) return std::nullopt;
    const std::size_t length = bytes[2] + 2U;
    if (length < 5 || length > maxLength) return 0;
    if (bytes.size() < length) return std::nullopt;
    return lowByte(byteSum(bytes.subspan(2, length - 2))) == 0xFF ? length : 0;
}

Driver driver()
{
    using enum Capability;
    return {"pm6750", "Berry PM6750", {Cuff, Ecg, PulseWave, Spo2}, [](OptionParser&) {
                return DriverConfig{{}, [] { return std::make_unique<Pm6750Codec>(); }, makeEmulator};
            }};
}

} // namespace sphygma::device::pm6750
