#pragma once

#include "core/cuffless/breathing_pacer.h"

namespace sphygma::cuffless {

[[deprecated("Use summarizeLastMinute.")]] inline std::optional<MinuteSummary>
minuteBefore(std::span<const BeatPressure> beats, Seconds end)
{
    return summarizeLastMinute(beats, end);
}

using Pacer [[deprecated("Use BreathingPacer.")]] = BreathingPacer;

} // namespace sphygma::cuffless
