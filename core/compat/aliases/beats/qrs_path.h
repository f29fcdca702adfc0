#pragma once

#include "core/beats/qrs_path.h"

#include <utility>

namespace sphygma::beats {

using UsualBeat [[deprecated("Use ReferenceBeat.")]] = ReferenceBeat;

[[deprecated("Use computeReferenceBeat.")]] inline ReferenceBeat usualOf(std::span<const QrsCandidate* const> beats)
{
    return computeReferenceBeat(beats);
}

[[deprecated("Use computeTemplateMatch.")]] inline double fitOf(const QrsCandidate& candidate,
                                                                const ReferenceBeat& reference)
{
    return computeTemplateMatch(candidate, reference);
}

using ChosenQrs [[deprecated("Use AcceptedQrs.")]] = AcceptedQrs;

[[deprecated("Use findBestQrsPath.")]] inline std::vector<AcceptedQrs>
bestPath(const QrsCandidate* last, std::span<const QrsCandidate> candidates, Seconds end, const QrsContext& context)
{
    return findBestQrsPath(last, candidates, end, context);
}

} // namespace sphygma::beats
