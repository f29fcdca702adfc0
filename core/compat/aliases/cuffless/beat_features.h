#pragma once

#include "core/cuffless/beat_features.h"

#include <utility>

namespace sphygma::cuffless {

using State [[deprecated("Use BeatFeatures.")]] = BeatFeatures;

[[deprecated("Use perBeatFeatures.")]] inline constexpr const auto& beatwiseValues = perBeatFeatures;

[[deprecated("Use slowFeatures.")]] inline constexpr const auto& slowValues = slowFeatures;

[[deprecated("Use averageFeature.")]] inline double
averageOf(std::span<const BeatFeatures> states, double BeatFeatures::* value, AverageKind average = AverageKind::Median)
{
    return averageFeature(states, value, average);
}

[[deprecated("Use featuresBetween.")]] inline std::span<const BeatFeatures>
statesBetween(std::span<const BeatFeatures> states, Seconds from, Seconds to)
{
    return featuresBetween(states, from, to);
}

[[deprecated("Use medianFeaturesAround.")]] inline std::optional<BeatFeatures>
stateAround(std::span<const BeatFeatures> states, Seconds at)
{
    return medianFeaturesAround(states, at);
}

} // namespace sphygma::cuffless
