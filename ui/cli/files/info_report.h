#pragma once

#include "core/signal/recording.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

/// The channels of a recording.
Report infoOf(const Recording& recording);

} // namespace sphygma::cli
