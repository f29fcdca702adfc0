#pragma once

#include "core/beats/analysis.h"

namespace sphygma::beats {

[[deprecated("Use beatsPerTask.")]] inline constexpr const auto& beatsPerPiece = beatsPerTask;

using Rates [[deprecated("Use VitalRates.")]] = VitalRates;

using Analysis [[deprecated("Use BeatAnalysis.")]] = BeatAnalysis;

} // namespace sphygma::beats
