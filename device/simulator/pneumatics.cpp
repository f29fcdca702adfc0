#include "device/simulator/pneumatics.h"

#include <algorithm>

namespace sphygma::simulator {
namespace {

constexpr MmHgPerSecond maxPumpRate = 35;
constexpr MmHgPerSecond maxBleedRate = 14;
/// Below this pressure the bleed valve's maximum flow falls in proportion to the pressure.
constexpr MmHg bleedKnee = 30;
/// The time constant with which the cuff empties through one open valve.
constexpr Seconds dumpTimeConstant = 0.7;
constexpr MmHg tightAt = 25;
constexpr MmHg switchOpensAt = 312;
constexpr MmHg switchClosesAt = 5;

} // namespace

void Pneumatics::advance(Seconds step)
{
    switchTripped = pressure > (switchTripped ? switchClosesAt : switchOpensAt);
    MmHgPerSecond change = -leakAt250 * pressure / 250;
    if (safe || switchTripped) {
        change -= (safe && !valveStuck ? 2 : 1) * pressure / dumpTimeConstant;
    } else {
        change += (pumpStuck ? maxPumpRate : std::clamp(flow, 0.0, maxPumpRate)) / (pressure < tightAt ? slack : 1);
        if (!valveStuck) change -= std::clamp(-flow, 0.0, maxBleedRate * std::min(1.0, pressure / bleedKnee));
        if (open == wire::Valve::Second || (open == wire::Valve::First && !valveStuck))
            change -= pressure / dumpTimeConstant;
    }
    pressure = std::max(0.0, pressure + change * step);
}

} // namespace sphygma::simulator
