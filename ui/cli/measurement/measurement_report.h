#pragma once

#include "app/workflows/measurement/measurement_series.h"
#include "device/worker/device_task.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

/// Reports a reading, or why there is none.
Report reportMeasurement(const device::TaskResult& outcome);

/// Reports the result of a guided procedure. `complete` is false if it ended before its last step.
Report reportProcedure(clinical::ProcedureKind procedure, const std::optional<records::SeriesResult>& finding,
                       bool complete);

} // namespace sphygma::cli
