#pragma once

#include "core/cuffless/pressure_series.h"

#include <utility>

namespace sphygma::cuffless {

using Calibration [[deprecated("Use CalibrationReading.")]] = CalibrationReading;

using PressureRhythm [[deprecated("Use PressureOscillation.")]] = PressureOscillation;

[[deprecated("Use findPressureOscillation.")]] inline std::optional<PressureOscillation>
rhythmOf(std::span<const BeatPressure> beats)
{
    return findPressureOscillation(beats);
}

[[deprecated("Use medianEstimate.")]] inline PressureEstimate usualEstimateOf(std::span<const BeatPressure> beats)
{
    return medianEstimate(beats);
}

[[deprecated("Use makeVelocityWarnings.")]] inline Warnings
notesOnVelocities(const RecordingFeatures& features, const SubjectContext& subject, const Prior& prior)
{
    return makeVelocityWarnings(features, subject, prior);
}

using Course [[deprecated("Use PressureSeries.")]] = PressureSeries;

using Setting [[deprecated("Use EstimationContext.")]] = EstimationContext;

[[deprecated("Use estimatePressures.")]] inline Result<PressureSeries>
courseOf(const RecordingFeatures& features, const EstimationContext& context, const CufflessOptions& options)
{
    return estimatePressures(features, context, options);
}

} // namespace sphygma::cuffless
