#pragma once

#include "core/cuff/fitting/validation.h"
#include "ui/cli/common/output.h"

namespace sphygma::cli {

/// The figures of a validation. `method` says how the readings were made.
/// Recordings that could not be used are complained of; those without a reading become warnings.
Report reportOn(const cuff::Validation& validation, const cuff::Cohort& cohort, std::string_view method,
                Output& output);

/// The profile that a fit to this cohort starts from: the one that was named, or else a shipped one.
cuff::Profile priorFor(const cuff::Cohort& cohort, const std::optional<cuff::Profile>& named);

std::string crossValidationMethod(const cuff::Cohort& cohort, const cuff::Profile& prior);

} // namespace sphygma::cli
