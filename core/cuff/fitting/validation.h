#pragma once

#include "core/clinical/agreement.h"
#include "core/cuff/fitting/cohort.h"
#include "core/cuff/reading.h"

#include <functional>

namespace sphygma::cuff {

struct Outcome {
    std::filesystem::path file;
    std::string subject;
    PerPressure<std::optional<MmHg>> reference;
    Result<Reading> reading;
    EstimateValues estimates;
};

/// A cohort's readings beside their reference values. Doubtful readings count like any other.
struct Validation {
    std::vector<Outcome> outcomes;

    std::size_t readCount() const;
    Agreement agreement(Pressure pressure) const;
    /// Of one estimate alone, over the recordings that were read.
    Agreement agreement(Estimate estimate) const;
};

/// With no `profile`, the size of each recording's pulses picks a shipped one.
Validation validate(const Cohort& cohort, const std::optional<Profile>& profile);

/// The error for a cohort that gave no reading at all: that of its first recording, as an example.
Error whyNothingWasRead(const Cohort& cohort);

/// Gives a profile that has seen nothing of this subject.
using FitWithout = std::function<Profile(const std::string& subject)>;

/// Scores each subject by a profile that was fitted to the others. That takes two subjects at least.
Result<Validation> crossValidate(const Cohort& cohort, const FitWithout& fitWithout);

} // namespace sphygma::cuff
