#pragma once

#include "core/cuff/fitting/validation.h"

namespace sphygma::cuff {

/// A profile fitted to the recordings of one reference table, with the errors before and after fitting.
struct ProfileEvaluation {
    Profile fitted;
    /// The results with the built-in profile that the fit started from.
    Validation before;
    /// The results of leave-one-subject-out cross-validation.
    Validation after;
    bool simulated = false;
};

Result<ProfileEvaluation> fitAndEvaluateProfile(const std::filesystem::path& referenceTable);

} // namespace sphygma::cuff
