#pragma once

#include "core/base/error.h"
#include "core/cuff/profile/profile.h"

namespace sphygma::cuff {

/// Refuses a missing, unknown or out-of-range value, and names it.
Result<Profile> parseProfile(std::string_view json);

std::string toJson(const Profile& profile);

} // namespace sphygma::cuff
