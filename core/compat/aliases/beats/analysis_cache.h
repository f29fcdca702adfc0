#pragma once

#include "core/beats/analysis_cache.h"

namespace sphygma::beats {

using Memo [[deprecated("Use AnalysisCache.")]] = AnalysisCache;

} // namespace sphygma::beats
