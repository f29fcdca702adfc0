#pragma once

#include "core/base/error.h"
#include "core/cuff/profile/profile.h"

namespace sphygma::cuff {

const Profile& shippedProfile(CuffKind kind);

/// "shell", "air", or the path of a profile's file; none for an empty name. Errors name the file.
Result<std::optional<Profile>> loadProfile(std::string_view nameOrFile);

} // namespace sphygma::cuff
