#include "device/drivers/bci/bci.h"

namespace sphygma::device::bci {

namespace {

class Oximeter : public simulator::Player {
public:
    Oximeter(const simulator::Setup& setup, Maker maker) : Player(setup, rateOf(maker)) {}

private:
    void playMoment() override
    {
        const int pleth = countOf(10 + 75 * body().fingerPulse(), 1, 100);
        send(Bytes{0x86, lowByte(pleth), lowByte((1 + pleth / 8) | ((pulseRate() >> 7) << 6)),
                   lowByte(pulseRate() & 0x7F), lowByte(spo2())});
    }
};

} // namespace

std::unique_ptr<simulator::Player> makePlayer(const simulator::Setup& setup, Maker maker)
{
    return std::make_unique<Oximeter>(setup, maker);
}

} // namespace sphygma::device::bci
