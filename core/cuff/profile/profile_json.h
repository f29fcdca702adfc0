#pragma once

#include "core/base/error.h"
#include "core/cuff/profile/profile.h"

namespace sphygma::cuff {

/// Parses a profile. A missing, unknown or out-of-range value gives an error that names its key.
Result<Profile> parseProfile(std::string_view json);

std::string toJson(const Profile& profile);

} // namespace sphygma::cuff
