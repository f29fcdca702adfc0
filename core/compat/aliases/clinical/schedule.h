#pragma once

#include "core/clinical/schedule.h"

namespace sphygma::clinical {

using Schedule [[deprecated("Use ProcedureSchedule.")]] = ProcedureSchedule;

} // namespace sphygma::clinical
