#include "device/drivers/bci/bci.h"

namespace sphygma::device::bci {

namespace {

/// Emulates an oximeter that streams BCI packets.
class BciEmulator : public simulator::DeviceEmulator {
public:
    BciEmulator(const simulator::SimulatorConfig& setup, Manufacturer maker) : DeviceEmulator(setup, sampleRate(maker))
    {}

private:
    void emitSample() override
    {
        const int pleth = quantize(10 + 75 * body().fingerPpg(), 1, 100);
        send(Bytes{0x86, lowByte(pleth), lowByte((1 + pleth / 8) | ((pulseRate() >> 7) << 6)),
                   lowByte(pulseRate() & 0x7F), lowByte(spo2())});
    }
};

} // namespace

std::unique_ptr<simulator::DeviceEmulator> makeEmulator(const simulator::SimulatorConfig& setup, Manufacturer maker)
{
    return std::make_unique<BciEmulator>(setup, maker);
}

} // namespace sphygma::device::bci
