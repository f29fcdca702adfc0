#pragma once

#include "core/baroreflex/bprsa.h"

namespace sphygma::baroreflex {

[[deprecated("Use curveRadius.")]] inline constexpr const auto& reach = curveRadius;

[[deprecated("Use minAnchors.")]] inline constexpr const auto& leastAnchors = minAnchors;

using Estimate [[deprecated("Use EstimateWithCi.")]] = EstimateWithCi;

using Response [[deprecated("Use BprsaResult.")]] = BprsaResult;

using CurveWave [[deprecated("Use CurveOscillation.")]] = CurveOscillation;

[[deprecated("Use findDominantOscillation.")]] inline std::optional<CurveOscillation>
strongestWaveOf(const BprsaResult& response)
{
    return findDominantOscillation(response);
}

[[deprecated("Use computeBprsa.")]] inline Result<BprsaResult> responseOf(const Tachogram& beats, AnchorSource source,
                                                                          const AnchorRule& rule)
{
    return computeBprsa(beats, source, rule);
}

} // namespace sphygma::baroreflex
