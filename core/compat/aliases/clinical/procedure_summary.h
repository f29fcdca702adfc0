#pragma once

#include "core/clinical/procedure_summary.h"

#include <utility>

namespace sphygma::clinical {

using Observation [[deprecated("Use ProcedureReading.")]] = ProcedureReading;

using Orthostasis [[deprecated("Use OrthostaticVerdict.")]] = OrthostaticVerdict;

using StandingResponse [[deprecated("Use OrthostaticResponse.")]] = OrthostaticResponse;

using Finding [[deprecated("Use ProcedureSummary.")]] = ProcedureSummary;

[[deprecated("Use evaluateProcedure.")]] inline std::optional<ProcedureSummary>
findingOf(ProcedureKind procedure, std::span<const ProcedureReading> readings, Guideline scheme, int ageInYears)
{
    return evaluateProcedure(procedure, readings, scheme, ageInYears);
}

} // namespace sphygma::clinical
