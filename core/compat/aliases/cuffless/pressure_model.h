#pragma once

#include "core/cuffless/pressure_model.h"

namespace sphygma::cuffless {

using Anchor [[deprecated("Use CalibrationPoint.")]] = CalibrationPoint;

using Estimate [[deprecated("Use PressureEstimate.")]] = PressureEstimate;

[[deprecated("Use termStep.")]] inline double stepOf(ModelTerm term)
{
    return termStep(term);
}

using Expectation [[deprecated("Use PriorWeighting.")]] = PriorWeighting;

using Fit [[deprecated("Use PressureModel.")]] = PressureModel;

} // namespace sphygma::cuffless
