#pragma once

#include "core/clinical/vitals.h"
#include "core/cuffless/options.h"
#include "core/signal/series.h"

namespace sphygma::cuffless {

/// All inputs that the cuffless pressure models may use, at one beat. Unknown values are NaN.
struct BeatFeatures {
    Seconds t = 0;
    /// The index of the beat's reflection-corrected pulse.
    std::size_t pulse = 0;

    // These are averaged over the neighbouring beats. `interval` is the RR interval and `arrival` the PAT; the others
    // are defined in reflection::CorrectedPulse.
    Milliseconds interval = missing;
    Milliseconds arrival = missing;
    Milliseconds systolicTransit = missing;
    Milliseconds diastolicTransit = missing;
    Milliseconds ecgFreeTransit = missing;
    Milliseconds width = missing;
    double q = missing;
    Fraction reflectionIndex = missing;
    Fraction centralShare = missing;

    // These are computed over the half minute around the beat. `breathing` is the respiratory rate.
    double vagalTone = missing;
    double sympatheticTone = missing;
    PerMinute breathing = missing;
    double temperatureC = missing;
    double conductanceUs = missing;

    /// Whether the pulse arrives later than is physiologically possible, which means that the monitor delays it.
    bool delayed = false;
    /// The total change of the monitor's delay before this beat, and the number of jumps.
    Milliseconds delayShift = 0;
    std::size_t jumps = 0;
    std::optional<clinical::Posture> posture;

    PerMinute heartRate() const { return 60'000 / interval; }
    double pulseBreathingQuotient() const { return heartRate() / breathing; }
};

inline constexpr std::array perBeatFeatures{&BeatFeatures::interval,
                                            &BeatFeatures::arrival,
                                            &BeatFeatures::systolicTransit,
                                            &BeatFeatures::diastolicTransit,
                                            &BeatFeatures::ecgFreeTransit,
                                            &BeatFeatures::width,
                                            &BeatFeatures::q,
                                            &BeatFeatures::reflectionIndex,
                                            &BeatFeatures::centralShare};
inline constexpr std::array slowFeatures{&BeatFeatures::vagalTone, &BeatFeatures::sympatheticTone,
                                         &BeatFeatures::breathing, &BeatFeatures::temperatureC,
                                         &BeatFeatures::conductanceUs};

/// Averages one feature over the beats in which it is known.
double averageFeature(std::span<const BeatFeatures> states, double BeatFeatures::* value,
                      AverageKind average = AverageKind::Median);

/// Returns the beats between two times. `states` must be in time order.
std::span<const BeatFeatures> featuresBetween(std::span<const BeatFeatures> states, Seconds from, Seconds to);

/// Returns the median features over 100 s around `at`, which smooths out drift in a monitor's delay. Returns nothing if
/// `at` lies in a gap.
std::optional<BeatFeatures> medianFeaturesAround(std::span<const BeatFeatures> states, Seconds at);

} // namespace sphygma::cuffless
