#include "device/drivers/contec/contec.h"

namespace sphygma::device::contec {

namespace {

/// Emulates a Contec oximeter with protocol V7.0.
class ContecEmulator : public simulator::DeviceEmulator {
public:
    explicit ContecEmulator(const simulator::SimulatorConfig& setup)
        : DeviceEmulator(setup, liveRate), m_keepAliveTimeout(30 * std::clamp(setup.speed, 1.0, 20.0))
    {}

private:
    std::size_t handleCommand(wire::ByteView bytes) override
    {
        if (static_cast<PacketType>(bytes[0]) != PacketType::Command) return 1;
        if (bytes.size() < packetLength) return 0;
        const auto command = static_cast<CommandCode>(decodePacket(bytes)[0]);
        if (command == CommandCode::Start || (command == CommandCode::KeepAlive && time() < m_liveUntil))
            m_liveUntil = time() + m_keepAliveTimeout;
        if (command == CommandCode::Stop) m_liveUntil = 0;
        if (command == CommandCode::Stop || command == CommandCode::StopTransfer)
            send(Bytes{std::to_underlying(PacketType::Idle), 0x80});
        return packetLength;
    }

    void emitSample() override
    {
        const int pleth = quantize(10 + 90 * body().fingerPpg(), 0, 127);
        if (time() < m_liveUntil)
            send(encodePacket(PacketType::Live, {5, lowByte(pleth), lowByte(0x10 | (pleth / 8)), lowByte(pulseRate()),
                                                 lowByte(spo2()), 0xFF, 0xFF}));
    }

    /// This is scaled by the simulation speed, because the host sends its keep-alive commands in real time.
    Seconds m_keepAliveTimeout;
    Seconds m_liveUntil = 0;
};

} // namespace

std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup)
{
    return std::make_unique<ContecEmulator>(setup);
}

} // namespace sphygma::device::contec
