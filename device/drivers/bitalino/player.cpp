#include "device/drivers/bitalino/bitalino.h"

namespace sphygma::device::bitalino {

namespace {

class Box : public simulator::Player {
public:
    Box(const simulator::Setup& setup, Sockets sockets) : Player(setup, 1000), m_sockets(sockets) {}

private:
    std::size_t obey(wire::ByteView bytes) override
    {
        const std::uint8_t order = bytes[0];
        if (order == stopByte || order == 0) m_mask = 0;
        if (m_mask != 0 || order == stopByte) return 1;
        if (order == versionByte) {
            constexpr std::string_view name = "BITalino_v5.2\n";
            send(Bytes(name.begin(), name.end()));
        }
        if ((order & 0x3F) == 3) setRate(std::pow(10, order >> 6));
        if ((order & 3) == 1) m_mask = lowByte(order >> 2);
        return 1;
    }

    /// From -0.5 to 0.5.
    double levelAt(std::uint32_t socket) const
    {
        if (socket == m_sockets.ecg) return body().ecgMillivolts() / ecgMillivoltsOverRange;
        if (socket == m_sockets.pulse) return 0.2 * body().fingerPulse() - 0.05;
        return socket == m_sockets.breathing ? 0.1 * body().breath() : 0;
    }

    void playMoment() override
    {
        if (m_mask == 0) return;
        std::uint64_t word = m_count++ << 60U;
        std::size_t place = 0;
        for (int socket = 1; socket <= 6; ++socket) {
            if (!hasBit(m_mask, socket - 1)) continue;
            const int top = place < 4 ? 1024 : 64;
            word |= static_cast<std::uint64_t>(
                        countOf(top * (levelAt(static_cast<std::uint32_t>(socket)) + 0.5), 0, top - 1))
                    << shiftOf(place++);
        }
        Bytes frame;
        appendWhole(frame, word);
        frame.erase(frame.begin(), frame.end() - static_cast<std::ptrdiff_t>(frameLengthFor(place)));
        frame.back() |= crcOf(frame);
        send(frame);
    }

    Sockets m_sockets;
    std::uint8_t m_mask = 0;
    std::uint64_t m_count = 0;
};

} // namespace

std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup, Sockets sockets)
{
    return std::make_unique<Box>(setup, sockets);
}

} // namespace sphygma::device::bitalino
