#pragma once

#include "core/clinical/vitals.h"
#include "core/cuffless/options.h"
#include "core/signal/series.h"

namespace sphygma::cuffless {

/// All that the models may use, at one beat. What is not known is NaN.
struct State {
    Seconds t = 0;
    /// The index of its corrected pulse.
    std::size_t pulse = 0;

    // Averages over the beats around it.
    Milliseconds interval = missing;
    Milliseconds arrival = missing;
    Milliseconds systolicTransit = missing;
    Milliseconds diastolicTransit = missing;
    Milliseconds ecgFreeTransit = missing;
    Milliseconds width = missing;
    double q = missing;
    Fraction reflectionIndex = missing;
    Fraction centralShare = missing;

    // Of the half minute around it.
    double vagalTone = missing;
    double sympatheticTone = missing;
    PerMinute breathing = missing;
    double temperatureC = missing;
    double conductanceUs = missing;

    /// The pulse comes later than any body makes it.
    bool delayed = false;
    /// By how much the monitor's delay has jumped before it, and how often.
    Milliseconds delayShift = 0;
    std::size_t jumps = 0;
    std::optional<clinical::Posture> posture;

    PerMinute heartRate() const { return 60'000 / interval; }
    double pulseBreathingQuotient() const { return heartRate() / breathing; }
};

inline constexpr std::array beatwiseValues{
    &State::interval, &State::arrival, &State::systolicTransit, &State::diastolicTransit, &State::ecgFreeTransit,
    &State::width,    &State::q,       &State::reflectionIndex, &State::centralShare};
inline constexpr std::array slowValues{&State::vagalTone, &State::sympatheticTone, &State::breathing,
                                       &State::temperatureC, &State::conductanceUs};

/// Of the values that are known.
double averageOf(std::span<const State> states, double State::* value, Average average = Average::Median);

/// `states` are in order of time.
std::span<const State> statesBetween(std::span<const State> states, Seconds from, Seconds to);

/// The medians over 100 s, which even out a monitor's wandering delay. None if `at` lies in a gap.
std::optional<State> stateAround(std::span<const State> states, Seconds at);

} // namespace sphygma::cuffless
