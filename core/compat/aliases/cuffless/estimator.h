#pragma once

#include "core/cuffless/estimator.h"

namespace sphygma::cuffless {

using Estimator [[deprecated("Use PressureEstimator.")]] = PressureEstimator;

} // namespace sphygma::cuffless
