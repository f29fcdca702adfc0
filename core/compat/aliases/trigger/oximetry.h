#pragma once

#include "core/trigger/oximetry.h"

namespace sphygma::trigger {

using Grade [[deprecated("Use DesaturationSeverity.")]] = DesaturationSeverity;

using Oximetry [[deprecated("Use OximetrySummary.")]] = OximetrySummary;

[[deprecated("Use analyseOximetry.")]] inline std::optional<OximetrySummary> oximetryOf(std::span<const float> trace)
{
    return analyseOximetry(trace);
}

} // namespace sphygma::trigger
