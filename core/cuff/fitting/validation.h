#pragma once

#include "core/clinical/agreement.h"
#include "core/cuff/fitting/cohort.h"
#include "core/cuff/reading.h"

#include <functional>

namespace sphygma::cuff {

/// The result for one recording in a validation, with its reference pressures.
struct ValidationResult {
    std::filesystem::path file;
    std::string subject;
    PerPressure<std::optional<MmHg>> reference;
    Result<CuffReading> reading;
    EstimateValues estimates;
};

/// A cohort's readings paired with their reference values. Low-confidence readings are included like any other.
struct Validation {
    std::vector<ValidationResult> outcomes;

    std::size_t readingCount() const;
    Agreement agreement(Pressure pressure) const;
    /// Computes the agreement of a single estimate, over the recordings that gave a reading.
    Agreement agreement(EstimateId estimate) const;

    // These are the names that the first release used.
    [[deprecated("Use readingCount.")]] std::size_t readCount() const { return readingCount(); }
};

/// Analyses every recording. Without `profile`, each one uses the built-in profile that suits its pulse amplitude.
Validation validate(const Cohort& cohort, const std::optional<Profile>& profile);

/// Makes the error for a cohort that gave no reading at all, quoting the first recording's error as an example.
Error makeNoReadingsError(const Cohort& cohort);

/// Returns a profile that was fitted without this subject's data.
using LeaveOneOutFitter = std::function<Profile(const std::string& subject)>;

/// Runs leave-one-subject-out cross-validation, which needs at least two subjects.
Result<Validation> crossValidate(const Cohort& cohort, const LeaveOneOutFitter& fitWithout);

} // namespace sphygma::cuff
