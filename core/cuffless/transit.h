#pragma once

#include "core/cuffless/beat_features.h"
#include "core/cuffless/prior.h"

// Transit times and pulse wave velocities, computed from a beat's features. Unknown values are NaN.
namespace sphygma::cuffless {

/// The pulse timing from which pressure is estimated: PAT minus the pre-ejection period, plain PAT, PAT to the steepest
/// upstroke of the reflection-corrected pulse, or the ECG-free transit time.
enum class PulseTiming : std::uint8_t {
    ArrivalMinusPep = 0,
    Arrival = 1,
    Systolic = 2,
    EcgFree = 3,
    ArrivalLessPep [[deprecated("Use ArrivalMinusPep.")]] = ArrivalMinusPep,
};

/// Selects the timing for `CufflessMethod::Tone` or `CufflessMethod::Reflection`.
PulseTiming selectTiming(CufflessMethod method, const CufflessOptions& options, bool paired);

/// Returns the vagal tone as a percentage of that in the reference records, or 100 if it is unknown, as in atrial
/// fibrillation.
double relativeVagalTonePercent(const BeatFeatures& state, const Prior& prior);

/// Computes the selected timing. It still includes any fixed delay of the monitor, so only its changes may be used.
Milliseconds computeTransitTime(const BeatFeatures& state, PulseTiming timing, const Prior& prior);

/// The pre-ejection period, transit time and pulse wave velocity of a beat. If the monitor delays the pulse, only the
/// pre-ejection period estimated from autonomic tone is known.
struct Velocities {
    Milliseconds preEjection = missing;
    Milliseconds transit = missing;
    MetresPerSecond pulseWave = missing;
    /// The velocity computed from PAT, without subtracting the pre-ejection period.
    MetresPerSecond raw = missing;
};

Velocities computeVelocities(const BeatFeatures& state, PulseTiming timing, const Prior& prior);

/// Computes the stiffness index: body height divided by the lag of the reflected wave.
MetresPerSecond computeStiffnessIndex(Milliseconds ecgFreeTransit, const clinical::PatientTraits& traits);

/// Computes arterial elasticity by the Bramwell-Hill equation: the pressure that would double the artery's volume. Its
/// inverse is the distensibility.
MmHg elasticityAt(MetresPerSecond velocity);

} // namespace sphygma::cuffless
