#pragma once

#include "core/clinical/recorder_schedule.h"

namespace sphygma::clinical {

using Attempt [[deprecated("Use RecorderAttempt.")]] = RecorderAttempt;

} // namespace sphygma::clinical
