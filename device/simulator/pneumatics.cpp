#include "device/simulator/pneumatics.h"

#include <algorithm>

namespace sphygma::simulator {
namespace {

constexpr MmHgPerSecond fullPump = 35;
constexpr MmHgPerSecond fullBleed = 14;
/// Below this pressure the bleed valve passes less than it is asked to.
constexpr MmHg bleedKnee = 30;
/// The time constant of the cuff through one open valve.
constexpr Seconds dumpLag = 0.7;
constexpr MmHg tightAt = 25;
constexpr MmHg switchOpensAt = 312;
constexpr MmHg switchClosesAt = 5;

} // namespace

void Pneumatics::advance(Seconds step)
{
    switchTripped = pressure > (switchTripped ? switchClosesAt : switchOpensAt);
    MmHgPerSecond change = -leakAt250 * pressure / 250;
    if (safe || switchTripped) {
        change -= (safe && !valveStuck ? 2 : 1) * pressure / dumpLag;
    } else {
        change += (pumpStuck ? fullPump : std::clamp(flow, 0.0, fullPump)) / (pressure < tightAt ? slack : 1);
        if (!valveStuck) change -= std::clamp(-flow, 0.0, fullBleed * std::min(1.0, pressure / bleedKnee));
        if (open == wire::Valve::Second || (open == wire::Valve::First && !valveStuck)) change -= pressure / dumpLag;
    }
    pressure = std::max(0.0, pressure + change * step);
}

} // namespace sphygma::simulator
