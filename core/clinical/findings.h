#pragma once

#include "core/clinical/procedures.h"

#include <variant>

// What the readings of a procedure show together.
namespace sphygma::clinical {

struct Observation {
    Vitals vitals;
    std::optional<Arm> arm;
    std::optional<Posture> posture;
};

struct SeriesAverage {
    Vitals average;
    /// It is that of the last so many readings.
    int averaged;
    int taken;
    /// Whether the series is as long as the scheme asks.
    bool complete;
};

struct ArmDifference {
    MmHg systolic;
    /// The arm to use from now on, if they differ by more than 10 mmHg.
    std::optional<Arm> higher;
};

enum class Orthostasis : std::uint8_t {
    Normal,
    Hypotension,
    /// A systolic fall of 20 to 29 mmHg from a high lying pressure, for which some guidelines ask 30.
    FallFromHigh,
    Tachycardia,
};

struct StandingResponse {
    Orthostasis verdict;
    /// The largest changes from lying. A fall is negative.
    MmHg systolicChange;
    MmHg diastolicChange;
    std::optional<PerMinute> pulseChange;
    MmHg lowestSystolic;
    /// Whether there are both standing readings. Without them nothing is ruled out.
    bool complete;
};

using Finding = std::variant<SeriesAverage, ArmDifference, StandingResponse>;

/// `readings` are in order of time. None if there are too few, or if the procedure has no finding.
std::optional<Finding> findingOf(Procedure procedure, std::span<const Observation> readings, Scheme scheme,
                                 int ageInYears);

} // namespace sphygma::clinical
