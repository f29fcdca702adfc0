#include "core/cuffless/beat_features.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::cuffless {

double averageFeature(std::span<const BeatFeatures> states, double BeatFeatures::* value, AverageKind average)
{
    Series values = toSeries(states, std::mem_fn(value));
    std::erase_if(values, [](double each) { return std::isnan(each); });
    return average == AverageKind::Mean ? mean(values) : median(values);
}

std::span<const BeatFeatures> featuresBetween(std::span<const BeatFeatures> states, Seconds from, Seconds to)
{
    return {std::ranges::lower_bound(states, from, {}, &BeatFeatures::t),
            std::ranges::upper_bound(states, to, {}, &BeatFeatures::t)};
}

std::optional<BeatFeatures> medianFeaturesAround(std::span<const BeatFeatures> states, Seconds at)
{
    constexpr Seconds halfWindow = 50;
    constexpr Seconds maxDistanceToBeat = 4;
    constexpr std::size_t leastBeats = 6;
    const auto nearby = featuresBetween(states, at - maxDistanceToBeat, at + maxDistanceToBeat);
    if (nearby.empty()) return std::nullopt;
    BeatFeatures state = std::ranges::min(nearby, {}, [at](const BeatFeatures& each) { return std::abs(each.t - at); });

    std::vector<BeatFeatures> comparable;
    std::ranges::copy_if(
        featuresBetween(states, at - halfWindow, at + halfWindow), std::back_inserter(comparable),
        [&state](const BeatFeatures& each) { return each.jumps == state.jumps && each.posture == state.posture; });
    if (comparable.size() < leastBeats) return std::nullopt;
    state.t = at;
    for (const auto value : perBeatFeatures)
        state.*value = averageFeature(comparable, value);
    for (const auto value : slowFeatures)
        state.*value = averageFeature(comparable, value);
    return state;
}

} // namespace sphygma::cuffless
