#pragma once

#include "core/clinical/alarms.h"

namespace sphygma::device {

inline constexpr unsigned alarmSampleRate = 22'050;

/// Synthesises one alarm burst modelled on IEC 60601-1-8: ten pulses (3 + 2, twice) for high priority, three for medium
/// and two for low. Each pulse has a fundamental and four harmonics.
std::vector<std::int16_t> synthesizeAlarmBurst(clinical::AlarmPriority priority);

} // namespace sphygma::device
