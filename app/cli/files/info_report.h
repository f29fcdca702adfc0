#pragma once

#include "app/cli/output.h"
#include "core/signal/recording.h"

namespace sphygma::cli {

/// The channels of a recording.
Report infoOf(const Recording& recording);

} // namespace sphygma::cli
