#pragma once

#include "core/cuff/analysis.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

/// The analysis must hold a reading.
Report readingOf(const cuff::Analysis& analysis);

} // namespace sphygma::cli
