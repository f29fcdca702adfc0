#pragma once

#include "core/clinical/vitals.h"

#include <utility>

namespace sphygma::clinical {

[[deprecated("Use roundedVitals.")]] inline Vitals shown(const Vitals& vitals)
{
    return roundedVitals(vitals);
}

[[deprecated("Use averageVitals.")]] inline Vitals averageOf(std::span<const Vitals> readings)
{
    return averageVitals(readings);
}

[[deprecated("Use checkPlausible.")]] inline Result<void> checkPossible(const Vitals& vitals)
{
    return checkPlausible(vitals);
}

} // namespace sphygma::clinical
