#pragma once

#include "core/clinical/cuff_sizes.h"

namespace sphygma::clinical {

[[deprecated("Use armRangeForCuff.")]] constexpr ArmRange armRangeOf(CuffSize size)
{
    return armRangeForCuff(size);
}

[[deprecated("Use recommendedCuffSize.")]] inline std::optional<CuffSize> cuffFor(Centimetres circumference)
{
    return recommendedCuffSize(circumference);
}

} // namespace sphygma::clinical
