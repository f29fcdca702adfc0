#pragma once

#include "core/cuff/analysis.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

/// The analysis must contain a reading.
Report makeCuffReport(const cuff::CuffAnalysis& analysis);

} // namespace sphygma::cli
