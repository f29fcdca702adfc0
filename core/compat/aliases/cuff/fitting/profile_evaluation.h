#pragma once

#include "core/cuff/fitting/profile_evaluation.h"

namespace sphygma::cuff {

using ProfileTrial [[deprecated("Use ProfileEvaluation.")]] = ProfileEvaluation;

[[deprecated("Use fitAndEvaluateProfile.")]] inline Result<ProfileEvaluation>
tryProfileOn(const std::filesystem::path& referenceTable)
{
    return fitAndEvaluateProfile(referenceTable);
}

} // namespace sphygma::cuff
