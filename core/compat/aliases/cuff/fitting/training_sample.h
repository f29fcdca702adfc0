#pragma once

#include "core/cuff/fitting/training_sample.h"

namespace sphygma::cuff {

using Lesson [[deprecated("Use TrainingSample.")]] = TrainingSample;

[[deprecated("Use collectTrainingSamples.")]] inline std::vector<TrainingSample>
lessonsOf(const Cohort& cohort, Direction direction, const CrossEstimates& cross)
{
    return collectTrainingSamples(cohort, direction, cross);
}

using Reach [[deprecated("Use ProfileScope.")]] = ProfileScope;

[[deprecated("Use inferProfileScope.")]] inline ProfileScope reachOf(const Cohort& cohort)
{
    return inferProfileScope(cohort);
}

[[deprecated("Use computeSampleWeights.")]] inline Series
weightsOf(std::span<const TrainingSample> samples, std::optional<std::string_view> heldOut, ProfileScope scope)
{
    return computeSampleWeights(samples, heldOut, scope);
}

template <typename EstimateAt>
[[deprecated("Use collectObservations.")]] std::vector<EstimateObservation>
observe(std::span<const TrainingSample> samples, SeriesView weights, Pressure pressure, EstimateAt estimateAt)
{
    return collectObservations(samples, weights, pressure, estimateAt);
}

} // namespace sphygma::cuff
