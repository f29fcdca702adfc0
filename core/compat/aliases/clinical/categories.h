#pragma once

#include "core/clinical/categories.h"

namespace sphygma::clinical {

using Scheme [[deprecated("Use Guideline.")]] = Guideline;

using Setting [[deprecated("Use MeasurementSetting.")]] = MeasurementSetting;

using Band [[deprecated("Use CategoryBand.")]] = CategoryBand;

[[deprecated("Use categoryBands.")]] inline std::span<const CategoryBand> bandsOf(Guideline scheme,
                                                                                  MeasurementSetting setting)
{
    return categoryBands(scheme, setting);
}

using Isolated [[deprecated("Use IsolatedHypertension.")]] = IsolatedHypertension;

} // namespace sphygma::clinical
