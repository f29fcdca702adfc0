#pragma once

#include "core/cuff/fitting/criteria.h"

namespace sphygma::cuff {

[[deprecated("Use isoMinSubjects.")]] inline constexpr const auto& subjectsForAClaim = isoMinSubjects;

using Criteria [[deprecated("Use IsoCriteria.")]] = IsoCriteria;

[[deprecated("Use evaluateIsoCriteria.")]] inline IsoCriteria criteriaOf(const Validation& validation,
                                                                         Pressure pressure)
{
    return evaluateIsoCriteria(validation, pressure);
}

[[deprecated("Use computeSubjectSdLimit.")]] inline std::optional<MmHg> subjectLimitFor(MmHg bias)
{
    return computeSubjectSdLimit(bias);
}

} // namespace sphygma::cuff
