#pragma once

#include "core/signal/recording.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

/// Lists the channels of a recording, with statistics for each.
Report makeInfoReport(const Recording& recording);

} // namespace sphygma::cli
