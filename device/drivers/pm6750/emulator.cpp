#include "device/drivers/pm6750/pm6750.h"

#include <set>

namespace sphygma::device::pm6750 {

namespace {

/// Emulates a Berry PM6750.
class Pm6750Emulator : public simulator::DeviceEmulator {
public:
    explicit Pm6750Emulator(const simulator::SimulatorConfig& setup) : DeviceEmulator(setup, ecgRate) {}

private:
    std::size_t handleCommand(wire::ByteView bytes) override
    {
        const auto length = parseFrameLength(bytes);
        if (length != 6U) return length ? std::max<std::size_t>(*length, 1) : 0;
        const auto command = static_cast<CommandCode>(bytes[3]);
        const bool on = bytes[4] != 0;
        if (command == CommandCode::Measure && on) cuff().start();
        if (command == CommandCode::Measure && !on) cuff().abort();
        m_enabledOutputs.erase(command);
        if (on) m_enabledOutputs.insert(command);
        return *length;
    }

    void sendPacket(PacketType packet, std::initializer_list<int> values)
    {
        Bytes content{std::to_underlying(packet)};
        for (const int value : values)
            content.push_back(lowByte(value));
        send(encodeFrame(content));
    }

    void emitSample() override
    {
        if (m_enabledOutputs.contains(CommandCode::Ecg)) {
            const auto lead = [this](double share) {
                return quantize(ecgBaseline + 70 * share * body().ecgMillivolts(), 1, 249);
            };
            sendPacket(PacketType::Ecg, {lead(0.6), lead(1), lead(0.4), lead(-0.8), lead(0.1), lead(0.7), lead(0.9)});
            if (isEveryNthSample(250)) sendPacket(PacketType::Rates, {0x14, pulseRate(), respiratoryRate(), 0, 1});
        }
        if (m_enabledOutputs.contains(CommandCode::Oximeter) && isEveryNthSample(250))
            sendPacket(PacketType::Oximeter, {0, spo2(), pulseRate()});
        if (m_enabledOutputs.contains(CommandCode::Pleth) && isEveryNthSample(5))
            sendPacket(PacketType::Pleth, {quantize(10 + 75 * body().fingerPpg(), 0, 100)});
        if (m_enabledOutputs.contains(CommandCode::Respiration) && isEveryNthSample(5))
            sendPacket(PacketType::Respiration, {quantize(125 + 60 * body().respiration(), 0, 250)});

        const auto statusByte = [](CuffState state) { return std::to_underlying(state) << 2; };
        if (cuff().isMeasuring() && isEveryNthSample(125))
            sendPacket(PacketType::Cuff, {statusByte(CuffState::Measuring), cuff().sensorReading() / 2, 0, 0, 0});
        if (const auto end = cuff().takeEndReason()) {
            using enum CuffState;
            constexpr std::array states{Finished, Stopped, Loose, Loose, Interference, OverPressure, Timeout};
            const int read = end == simulator::EmulatedCuff::EndReason::Completed ? 1 : 0;
            sendPacket(PacketType::Cuff, {statusByte(states.at(std::to_underlying(*end))), 0, read * systolic(),
                                          read * meanPressure(), read * diastolic()});
        }
    }

    std::set<CommandCode> m_enabledOutputs;
};

} // namespace

std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup)
{
    return std::make_unique<Pm6750Emulator>(setup);
}

} // namespace sphygma::device::pm6750
