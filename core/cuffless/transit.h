#pragma once

#include "core/cuffless/prior.h"
#include "core/cuffless/state.h"

// From a state to transit times and velocities. What is not known is NaN.
namespace sphygma::cuffless {

/// The time that stands for the pressure.
enum class Timing : std::uint8_t { ArrivalLessPep, Arrival, Systolic, EcgFree };

/// Of `Method::Tone` or `Method::Reflection`.
Timing timingOf(Method method, const Options& options, bool paired);

/// Over that of the reference records. 100 where there is none, as in fibrillation.
double tonePercentOf(const State& state, const Prior& prior);

/// But for a fixed delay of the monitor. Only its changes may be used.
Milliseconds transitOf(const State& state, Timing timing, const Prior& prior);

/// Where the pulse is delayed, only the pre-ejection period that comes from the tone is known.
struct Velocities {
    Milliseconds preEjection = missing;
    Milliseconds transit = missing;
    MetresPerSecond pulseWave = missing;
    /// With the pre-ejection period left in.
    MetresPerSecond raw = missing;
};

Velocities velocitiesOf(const State& state, Timing timing, const Prior& prior);

/// The height over the lag of the reflected wave.
MetresPerSecond stiffnessIndexOf(Milliseconds ecgFreeTransit, const clinical::Traits& traits);

/// After Bramwell and Hill: the pressure that would double the artery's volume. Its inverse is the distensibility.
MmHg elasticityAt(MetresPerSecond velocity);

} // namespace sphygma::cuffless
