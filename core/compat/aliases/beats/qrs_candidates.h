#pragma once

#include "core/beats/qrs_candidates.h"

namespace sphygma::beats {

[[deprecated("Use dotProduct.")]] inline float productOf(const QrsShape& a, const QrsShape& b)
{
    return dotProduct(a, b);
}

using QrsCandidates [[deprecated("Use QrsCandidateFinder.")]] = QrsCandidateFinder;

} // namespace sphygma::beats
