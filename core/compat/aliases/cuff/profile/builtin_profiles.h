#pragma once

#include "core/cuff/profile/builtin_profiles.h"

namespace sphygma::cuff {

[[deprecated("Use builtInProfile.")]] inline const Profile& shippedProfile(CuffKind kind)
{
    return builtInProfile(kind);
}

} // namespace sphygma::cuff
