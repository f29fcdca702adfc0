#pragma once

#include "core/cuff/fitting/validation.h"

namespace sphygma::cuff {

/// A profile fitted to one table's recordings, with the errors before and after.
struct ProfileTrial {
    Profile fitted;
    /// By the shipped profile that it started from.
    Validation before;
    /// Each subject by a fit to the others.
    Validation after;
    bool simulated = false;
};

Result<ProfileTrial> tryProfileOn(const std::filesystem::path& referenceTable);

} // namespace sphygma::cuff
