#pragma once

#include "core/reflection/correction.h"

#include <set>

namespace sphygma::cuffless {

/// The cuffless method: PAT corrected for autonomic tone, timing of the reflection-corrected pulse, or both combined.
enum class CufflessMethod : std::uint8_t { Tone, Reflection, Fused };

constexpr auto namesOf(CufflessMethod /*tag*/)
{
    return std::array{"tone", "reflection", "fused"};
}

/// The formula for vagal tone: the median of the logarithms of successive RR differences, or the logarithm of their
/// mean. With `None`, the pre-ejection period is assumed to be constant.
enum class ToneFormula : std::uint8_t { Median, Mean, None };

constexpr auto namesOf(ToneFormula /*tag*/)
{
    return std::array{"median", "mean", "none"};
}

/// The point of the pulse wave to which the pulse arrival time (PAT) is measured.
enum class ArrivalPoint : std::uint8_t { Steepest, Foot, Peak };

constexpr auto namesOf(ArrivalPoint /*tag*/)
{
    return std::array{"steepest", "foot", "peak"};
}

/// How the timing of neighbouring beats is averaged.
enum class AverageKind : std::uint8_t { Median, Mean };

constexpr auto namesOf(AverageKind /*tag*/)
{
    return std::array{"median", "mean"};
}

/// The form of the pressure model: a quadratic in the pulse wave velocity alone, or a sum of selectable terms.
enum class ModelKind : std::uint8_t { Quadratic, Terms };

constexpr auto namesOf(ModelKind /*tag*/)
{
    return std::array{"quadratic", "terms"};
}

/// An input variable of the pressure model.
enum class ModelTerm : std::uint8_t {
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

constexpr auto namesOf(ModelTerm /*tag*/)
{
    return std::array{"velocity", "vagal",     "sympathetic",     "heart-rate",  "temperature",
                      "width",    "breathing", "pulse-breathing", "conductance", "diastolic-transit"};
}

inline constexpr int maxModelDegree = 3;
inline constexpr int maxBeatsAveraged = 61;

/// The settings of cuffless pressure estimation.
struct CufflessOptions {
    CufflessMethod method = CufflessMethod::Fused;
    ToneFormula tone = ToneFormula::Median;
    ArrivalPoint point = ArrivalPoint::Steepest;
    /// Each beat's timing is averaged in this way over a centred window of `beats` beats.
    AverageKind average = AverageKind::Median;
    int beats = 5;
    /// The percentile of the reference records against which the tone is normalised. If absent, their mean is used.
    std::optional<double> referencePercentile = 50;
    reflection::CorrectionOptions reflection;
    /// Makes the reflection method use the ECG-free transit time even if there is an ECG. That time does not include
    /// the pre-ejection period.
    bool ecgFree = false;

    ModelKind model = ModelKind::Quadratic;
    /// For `ModelKind::Terms`, the terms that are used and their highest power.
    std::set<ModelTerm> terms{ModelTerm::Velocity, ModelTerm::Vagal, ModelTerm::HeartRate, ModelTerm::Temperature,
                              ModelTerm::Width};
    int degree = 1;
};

} // namespace sphygma::cuffless
