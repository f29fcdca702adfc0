#pragma once

#include "core/clinical/alarms.h"

namespace sphygma::device {

inline constexpr unsigned soundRate = 22'050;

/// After IEC 60601-1-8: ten pulses as three and two twice, or three, or two. Each has four harmonics.
std::vector<std::int16_t> burstOf(clinical::Priority priority);

} // namespace sphygma::device
