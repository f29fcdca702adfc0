#pragma once

#include "core/clinical/procedures.h"

namespace sphygma::clinical {

using Procedure [[deprecated("Use ProcedureKind.")]] = ProcedureKind;

using Since [[deprecated("Use WaitOrigin.")]] = WaitOrigin;

using Cue [[deprecated("Use OperatorPrompt.")]] = OperatorPrompt;

using Step [[deprecated("Use ProcedureStep.")]] = ProcedureStep;

[[deprecated("Use minSeriesLength.")]] inline int seriesLengthOf(Guideline scheme)
{
    return minSeriesLength(scheme);
}

} // namespace sphygma::clinical
