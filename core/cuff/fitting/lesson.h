#pragma once

#include "core/cuff/fitting/cohort.h"
#include "core/cuff/fitting/ridge.h"

namespace sphygma::cuff {

/// A recording as a fit sees it.
struct Lesson {
    const Case* source = nullptr;
    /// Where no mean pressure was measured, the cross-estimate from the other two stands in.
    PerPressure<MmHg> reference;
};

/// The cohort's recordings that have pulses on a ramp of this direction.
std::vector<Lesson> lessonsOf(const Cohort& cohort, Direction direction, const CrossEstimates& cross);

/// Whom a profile is for. Each reference table is a rig with an error of its own. A profile for that rig should
/// learn the error; one that is fitted on several should not, and more subjects on a rig do not average it away.
enum class Reach : std::uint8_t { OneRig, AnyRig };

Reach reachOf(const Cohort& cohort);

/// A weight for each lesson, so that every subject weighs the same, and `leftOut` nothing.
Series weightsOf(std::span<const Lesson> lessons, std::optional<std::string_view> leftOut, Reach reach);

/// `estimateOf` takes the index of a lesson. Lessons without weight are not looked at.
template <typename EstimateOf>
std::vector<Observation> observe(std::span<const Lesson> lessons, SeriesView weights, Pressure pressure,
                                 EstimateOf estimateOf)
{
    std::vector<Observation> observations;
    observations.reserve(lessons.size());
    for (std::size_t i = 0; i < lessons.size(); ++i)
        if (weights[i] > 0) observations.push_back({estimateOf(i), lessons[i].reference[pressure], weights[i]});
    return observations;
}

} // namespace sphygma::cuff
