#pragma once

#include "app/workflows/measurement/measurement_series.h"
#include "device/station/outcome.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

/// Reports a reading, or why there is none.
Report reportMeasurement(const device::Outcome& outcome);

/// Reports what a guided procedure has found. It is not `complete` if it ended before its last step.
Report reportProcedure(clinical::Procedure procedure, const std::optional<records::SeriesFinding>& finding,
                       bool complete);

} // namespace sphygma::cli
