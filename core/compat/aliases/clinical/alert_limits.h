#pragma once

#include "core/clinical/alert_limits.h"

namespace sphygma::clinical {

using Limit [[deprecated("Use VitalLimit.")]] = VitalLimit;

using Breach [[deprecated("Use LimitViolation.")]] = LimitViolation;

[[deprecated("Use findLimitViolations.")]] inline std::vector<LimitViolation> breachesOf(const Vitals& vitals,
                                                                                         const AlertLimits& limits)
{
    return findLimitViolations(vitals, limits);
}

} // namespace sphygma::clinical
