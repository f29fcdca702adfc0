#pragma once

#include "core/jobs/job_pool.h"

namespace sphygma {

using JobNumber [[deprecated("Use JobId.")]] = JobId;

} // namespace sphygma
