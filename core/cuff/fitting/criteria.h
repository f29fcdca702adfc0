#pragma once

#include "core/cuff/fitting/validation.h"

// The two criteria of ISO 81060-2, as they are usually quoted.
namespace sphygma::cuff {

inline constexpr std::size_t subjectsForAClaim = 85;

struct Criteria {
    Agreement readings;
    /// Of each subject's mean error.
    Agreement subjects;
    /// The most that their SD may be. None if the bias is too large for any.
    std::optional<MmHg> subjectLimit;

    /// A bias within 5 mmHg, and an SD of at most 8. Each is none if there is no SD.
    std::optional<bool> meetsFirst() const;
    std::optional<bool> meetsSecond() const;
};

Criteria criteriaOf(const Validation& validation, Pressure pressure);

/// The SD at which a normal distribution with this mean has 85 % within 10 mmHg.
std::optional<MmHg> subjectLimitFor(MmHg bias);

} // namespace sphygma::cuff
