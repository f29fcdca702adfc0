#pragma once

#include "app/cli/output.h"
#include "core/cuff/analysis.h"

namespace sphygma::cli {

/// The analysis must hold a reading.
Report readingOf(const cuff::Analysis& analysis);

} // namespace sphygma::cli
