#pragma once

#include "core/cuffless/options.h"

namespace sphygma::cuffless {

using Method [[deprecated("Use CufflessMethod.")]] = CufflessMethod;

using Average [[deprecated("Use AverageKind.")]] = AverageKind;

using Model [[deprecated("Use ModelKind.")]] = ModelKind;

using Term [[deprecated("Use ModelTerm.")]] = ModelTerm;

[[deprecated("Use maxModelDegree.")]] inline constexpr const auto& highestDegree = maxModelDegree;

[[deprecated("Use maxBeatsAveraged.")]] inline constexpr const auto& mostBeatsAveraged = maxBeatsAveraged;

using Options [[deprecated("Use CufflessOptions.")]] = CufflessOptions;

} // namespace sphygma::cuffless
