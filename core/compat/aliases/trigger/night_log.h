#pragma once

#include "core/trigger/night_log.h"

namespace sphygma::trigger {

using Plan [[deprecated("Use NightPlan.")]] = NightPlan;

using Lack [[deprecated("Use GapCause.")]] = GapCause;

using Gap [[deprecated("Use MonitoringGap.")]] = MonitoringGap;

using ThresholdsFrom [[deprecated("Use TimedThresholds.")]] = TimedThresholds;

using Log [[deprecated("Use NightLog.")]] = NightLog;

} // namespace sphygma::trigger
