#pragma once

#include "core/reflection/pulses.h"

namespace sphygma::reflection {

using Pulse [[deprecated("Use CorrectedPulse.")]] = CorrectedPulse;

using Picture [[deprecated("Use PulseDecomposition.")]] = PulseDecomposition;

using Reflections [[deprecated("Use ReflectionAnalysis.")]] = ReflectionAnalysis;

using Keep [[deprecated("Use OutputDetail.")]] = OutputDetail;

[[deprecated("Use analyseReflections.")]] inline ReflectionAnalysis
reflectionsOf(const beats::BeatDetection& detection, const beats::BeatAnalysis& analysis, const CorrectionOptions& rule,
              OutputDetail keep = OutputDetail::Channels)
{
    return analyseReflections(detection, analysis, rule, keep);
}

} // namespace sphygma::reflection
