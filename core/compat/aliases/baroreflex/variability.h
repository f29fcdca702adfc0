#pragma once

#include "core/baroreflex/variability.h"

namespace sphygma::baroreflex {

using Variability [[deprecated("Use HeartRateVariability.")]] = HeartRateVariability;

[[deprecated("Use computeHrv.")]] inline std::optional<HeartRateVariability> variabilityOf(const Tachogram& beats)
{
    return computeHrv(beats);
}

} // namespace sphygma::baroreflex
