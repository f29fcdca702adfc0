#pragma once

#include "core/reflection/correction.h"

#include <set>

namespace sphygma::cuffless {

enum class Method : std::uint8_t { Tone, Reflection, Fused };

constexpr auto namesOf(Method /*tag*/)
{
    return std::array{"tone", "reflection", "fused"};
}

/// Vagal tone: the median of the logarithms of the intervals' differences, or the logarithm of their mean. With
/// `None`, the pre-ejection period is taken not to change.
enum class ToneFormula : std::uint8_t { Median, Mean, None };

constexpr auto namesOf(ToneFormula /*tag*/)
{
    return std::array{"median", "mean", "none"};
}

/// The point of the pulse to which the arrival time runs.
enum class ArrivalPoint : std::uint8_t { Steepest, Foot, Peak };

constexpr auto namesOf(ArrivalPoint /*tag*/)
{
    return std::array{"steepest", "foot", "peak"};
}

enum class Average : std::uint8_t { Median, Mean };

constexpr auto namesOf(Average /*tag*/)
{
    return std::array{"median", "mean"};
}

/// A parabola in the velocity alone, or a sum of terms.
enum class Model : std::uint8_t { Quadratic, Terms };

constexpr auto namesOf(Model /*tag*/)
{
    return std::array{"quadratic", "terms"};
}

enum class Term : std::uint8_t {
    Velocity,
    Vagal,
    Sympathetic,
    HeartRate,
    Temperature,
    Width,
    Breathing,
    PulseBreathing,
    Conductance,
    DiastolicTransit,
};

constexpr auto namesOf(Term /*tag*/)
{
    return std::array{"velocity", "vagal",     "sympathetic",     "heart-rate",  "temperature",
                      "width",    "breathing", "pulse-breathing", "conductance", "diastolic-transit"};
}

inline constexpr int highestDegree = 3;
inline constexpr int mostBeatsAveraged = 61;

struct Options {
    Method method = Method::Fused;
    ToneFormula tone = ToneFormula::Median;
    ArrivalPoint point = ArrivalPoint::Steepest;
    /// Of the times of so many beats around each.
    Average average = Average::Median;
    int beats = 5;
    /// Which of the reference records' values the tone is held against. None for their mean.
    std::optional<double> referencePercentile = 50;
    reflection::Rule reflection;
    /// For the reflection method: the ECG-free transit time, which holds no pre-ejection period, though there is an
    /// ECG.
    bool ecgFree = false;

    Model model = Model::Quadratic;
    /// For the model of terms: which, and their highest power.
    std::set<Term> terms{Term::Velocity, Term::Vagal, Term::HeartRate, Term::Temperature, Term::Width};
    int degree = 1;
};

} // namespace sphygma::cuffless
