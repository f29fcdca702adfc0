#include "core/cuff/fusion.h"

#include <algorithm>

namespace sphygma::cuff {

FusedPressures fuse(const EstimateValues& values, const FusionRule& fusion)
{
    FusedPressures fused;
    for (const Pressure pressure : allPressures) {
        std::optional<MmHg>& result = fused.pressures[pressure];
        for (const Alternatives& place : fusion.places[pressure]) {
            const auto estimate =
                std::ranges::find_if(place, [&values](EstimateId e) { return values[e].has_value(); });
            if (estimate == place.end()) continue;
            const MmHg value = *values[*estimate];
            const Fraction leadingWeight =
                result ? std::min(1.0, 0.5 + 0.5 * std::abs(value / *result - 1) / fusion.fullWeightAt[pressure]) : 0;
            result = std::lerp(value, result.value_or(0), leadingWeight);
            for (const EstimateInfo& info : allEstimates)
                if (info.pressure == pressure) fused.weights[info.estimate] *= leadingWeight;
            fused.weights[*estimate] += 1 - leadingWeight;
        }
    }
    return fused;
}

} // namespace sphygma::cuff
