#pragma once

#include "core/cuff/fitting/curve_candidate.h"

namespace sphygma::cuff {

using CurveTrial [[deprecated("Use CurveCandidate.")]] = CurveCandidate;

[[deprecated("Use makeCurveCandidates.")]] inline std::vector<CurveCandidate>
trialsAround(const CurveParameters& prior, std::span<const TrainingSample> samples)
{
    return makeCurveCandidates(prior, samples);
}

} // namespace sphygma::cuff
