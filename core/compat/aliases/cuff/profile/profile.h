#pragma once

#include "core/cuff/profile/profile.h"

namespace sphygma::cuff {

using Side [[deprecated("Use CurveSide.")]] = CurveSide;

using Scale [[deprecated("Use PressureScale.")]] = PressureScale;

using Axis [[deprecated("Use RampAxis.")]] = RampAxis;

using CurveMethod [[deprecated("Use CurveParameters.")]] = CurveParameters;

using PowerMethod [[deprecated("Use PowerParameters.")]] = PowerParameters;

using ShapeMethod [[deprecated("Use ShapeParameters.")]] = ShapeParameters;

using AreaMethod [[deprecated("Use AreaParameters.")]] = AreaParameters;

using Correction [[deprecated("Use LinearCorrection.")]] = LinearCorrection;

using Fusion [[deprecated("Use FusionRule.")]] = FusionRule;

using Constants [[deprecated("Use ProfileConstants.")]] = ProfileConstants;

} // namespace sphygma::cuff
