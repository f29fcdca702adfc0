#include "device/drivers/contec/contec.h"

namespace sphygma::device::contec {

namespace {

class Oximeter : public simulator::Player {
public:
    explicit Oximeter(const simulator::Setup& setup)
        : Player(setup, liveRate), m_patience(30 * std::clamp(setup.speed, 1.0, 20.0))
    {}

private:
    std::size_t obey(wire::ByteView bytes) override
    {
        if (static_cast<Packet>(bytes[0]) != Packet::Order) return 1;
        if (bytes.size() < packetLength) return 0;
        const auto order = static_cast<Order>(dataOf(bytes)[0]);
        if (order == Order::Start || (order == Order::KeepAlive && time() < m_liveUntil))
            m_liveUntil = time() + m_patience;
        if (order == Order::Stop) m_liveUntil = 0;
        if (order == Order::Stop || order == Order::StopTransfer) send(Bytes{std::to_underlying(Packet::Idle), 0x80});
        return packetLength;
    }

    void playMoment() override
    {
        const int pleth = countOf(10 + 90 * body().fingerPulse(), 0, 127);
        if (time() < m_liveUntil)
            send(packetOf(Packet::Live, {5, lowByte(pleth), lowByte(0x10 | (pleth / 8)), lowByte(pulseRate()),
                                         lowByte(spo2()), 0xFF, 0xFF}));
    }

    /// The host's keep-alives go by the real time.
    Seconds m_patience;
    Seconds m_liveUntil = 0;
};

} // namespace

std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup)
{
    return std::make_unique<Oximeter>(setup);
}

} // namespace sphygma::device::contec
