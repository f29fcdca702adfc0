#pragma once

#include "core/baroreflex/assessment.h"

namespace sphygma::baroreflex {

using Assessment [[deprecated("Use BaroreflexAssessment.")]] = BaroreflexAssessment;

} // namespace sphygma::baroreflex
