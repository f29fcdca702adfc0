#pragma once

#include "core/cuff/fitting/validation.h"

namespace sphygma::cuff {

using Outcome [[deprecated("Use ValidationResult.")]] = ValidationResult;

[[deprecated("Use makeNoReadingsError.")]] inline Error whyNothingWasRead(const Cohort& cohort)
{
    return makeNoReadingsError(cohort);
}

using FitWithout [[deprecated("Use LeaveOneOutFitter.")]] = LeaveOneOutFitter;

} // namespace sphygma::cuff
