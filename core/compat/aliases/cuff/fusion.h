#pragma once

#include "core/cuff/fusion.h"

namespace sphygma::cuff {

using Fused [[deprecated("Use FusedPressures.")]] = FusedPressures;

} // namespace sphygma::cuff
