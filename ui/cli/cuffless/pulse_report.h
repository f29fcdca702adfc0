#pragma once

#include "core/cuffless/pressure_series.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

Json pressureRhythmToJson(const std::optional<cuffless::PressureOscillation>& rhythm);

/// The report has a `failure` if a calibration cannot be fitted.
Report makeReflectionReport(const cuffless::RecordingFeatures& observation, const cuffless::EstimationContext& setting,
                            cuffless::CufflessOptions options, Detail detail = Detail::EachBeat);

Report makeCufflessReport(const cuffless::RecordingFeatures& observation, const cuffless::PressureSeries& series,
                          const cuffless::EstimationContext& setting, const cuffless::CufflessOptions& options,
                          Detail detail = Detail::EachBeat);

} // namespace sphygma::cli
