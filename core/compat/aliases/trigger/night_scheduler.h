#pragma once

#include "core/trigger/night_scheduler.h"

namespace sphygma::trigger {

using Order [[deprecated("Use ReadingRequest.")]] = ReadingRequest;

using Attempt [[deprecated("Use AttemptResult.")]] = AttemptResult;

using Scene [[deprecated("Use CuffSnapshot.")]] = CuffSnapshot;

using Planner [[deprecated("Use NightScheduler.")]] = NightScheduler;

} // namespace sphygma::trigger
