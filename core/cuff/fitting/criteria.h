#pragma once

#include "core/cuff/fitting/validation.h"

// The two accuracy criteria of ISO 81060-2, as they are usually quoted.
namespace sphygma::cuff {

inline constexpr std::size_t isoMinSubjects = 85;

/// The statistics that the two ISO 81060-2 criteria are checked against, for one pressure.
struct IsoCriteria {
    Agreement readings;
    /// The statistics of the subjects' mean errors.
    Agreement subjects;
    /// The largest permitted SD of the subjects' mean errors. Absent if the bias is too large for any SD to pass.
    std::optional<MmHg> subjectLimit;

    /// Criterion 1 is a bias within 5 mmHg and an SD of at most 8 mmHg; criterion 2 is an SD of the subjects' mean
    /// errors within `subjectLimit`. Each result is absent if there is no SD.
    std::optional<bool> meetsCriterion1() const;
    std::optional<bool> meetsCriterion2() const;

    // These are the names that the first release used.
    [[deprecated("Use meetsCriterion1.")]] std::optional<bool> meetsFirst() const { return meetsCriterion1(); }
    [[deprecated("Use meetsCriterion2.")]] std::optional<bool> meetsSecond() const { return meetsCriterion2(); }
};

IsoCriteria evaluateIsoCriteria(const Validation& validation, Pressure pressure);

/// Finds, by bisection, the SD at which a normal distribution with this mean has 85 % of its values within 10 mmHg.
std::optional<MmHg> computeSubjectSdLimit(MmHg bias);

} // namespace sphygma::cuff
