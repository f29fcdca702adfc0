#pragma once

#include "core/cuffless/streaming_estimator.h"

namespace sphygma::cuffless {

using WatchLimits [[deprecated("Use MonitoringLimits.")]] = MonitoringLimits;

using Watch [[deprecated("Use StreamingEstimator.")]] = StreamingEstimator;

} // namespace sphygma::cuffless
