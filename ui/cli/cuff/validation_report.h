#pragma once

#include "core/cuff/fitting/validation.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

/// Reports the statistics of a validation. `method` describes how the readings were computed. Recordings that could not
/// be used are reported as errors, and those that gave no reading as warnings.
Report makeValidationReport(const cuff::Validation& validation, const cuff::Cohort& cohort, std::string_view method,
                            Output& output);

/// Selects the initial profile for a fit to this cohort: the `named` one, or else a built-in one.
cuff::Profile selectInitialProfile(const cuff::Cohort& cohort, const std::optional<cuff::Profile>& named);

std::string describeCrossValidation(const cuff::Cohort& cohort, const cuff::Profile& prior);

} // namespace sphygma::cli
