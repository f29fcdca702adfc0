#pragma once

#include "core/cuff/fitting/cohort.h"

namespace sphygma::cuff {

using Case [[deprecated("Use ReferenceRecording.")]] = ReferenceRecording;

} // namespace sphygma::cuff
