#pragma once

#include "core/cuff/reading.h"

namespace sphygma::cuff {

using Quality [[deprecated("Use ReadingQuality.")]] = ReadingQuality;

using Reading [[deprecated("Use CuffReading.")]] = CuffReading;

} // namespace sphygma::cuff
