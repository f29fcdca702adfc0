#include "device/drivers/bitalino/bitalino.h"

namespace sphygma::device::bitalino {

namespace {

/// Emulates a BITalino board.
class BitalinoEmulator : public simulator::DeviceEmulator {
public:
    BitalinoEmulator(const simulator::SimulatorConfig& setup, SensorInputs sockets)
        : DeviceEmulator(setup, 1000), m_sockets(sockets)
    {}

private:
    std::size_t handleCommand(wire::ByteView bytes) override
    {
        const std::uint8_t command = bytes[0];
        if (command == stopByte || command == 0) m_mask = 0;
        if (m_mask != 0 || command == stopByte) return 1;
        if (command == versionByte) {
            constexpr std::string_view name = "BITalino_v5.2\n";
            send(Bytes(name.begin(), name.end()));
        }
        if ((command & 0x3F) == 3) setRate(std::pow(10, command >> 6));
        if ((command & 3) == 1) m_mask = lowByte(command >> 2);
        return 1;
    }

    /// Returns the level at an analog input as a fraction of full scale, from -0.5 to 0.5.
    double levelAt(std::uint32_t socket) const
    {
        if (socket == m_sockets.ecg) return body().ecgMillivolts() / ecgFullScaleMillivolts;
        if (socket == m_sockets.pulse) return 0.2 * body().fingerPpg() - 0.05;
        return socket == m_sockets.breathing ? 0.1 * body().respiration() : 0;
    }

    void emitSample() override
    {
        if (m_mask == 0) return;
        std::uint64_t word = m_count++ << 60U;
        std::size_t place = 0;
        for (int socket = 1; socket <= 6; ++socket) {
            if (!hasBit(m_mask, socket - 1)) continue;
            const int top = place < 4 ? 1024 : 64;
            word |= static_cast<std::uint64_t>(
                        quantize(top * (levelAt(static_cast<std::uint32_t>(socket)) + 0.5), 0, top - 1))
                    << channelBitOffset(place++);
        }
        Bytes frame;
        appendLittleEndian(frame, word);
        frame.erase(frame.begin(), frame.end() - static_cast<std::ptrdiff_t>(frameLengthFor(place)));
        frame.back() |= crc4(frame);
        send(frame);
    }

    SensorInputs m_sockets;
    std::uint8_t m_mask = 0;
    std::uint64_t m_count = 0;
};

} // namespace

std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup, SensorInputs sockets)
{
    return std::make_unique<BitalinoEmulator>(setup, sockets);
}

} // namespace sphygma::device::bitalino
