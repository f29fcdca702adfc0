#pragma once

#include "core/base/error.h"
#include "core/cuff/profile/profile.h"

namespace sphygma::cuff {

const Profile& builtInProfile(CuffKind kind);

/// Loads the built-in profile "shell" or "air", or a profile file. An empty name gives no profile. Error messages
/// include the file name.
Result<std::optional<Profile>> loadProfile(std::string_view nameOrFile);

} // namespace sphygma::cuff
