#pragma once

#include "core/cuffless/prior.h"

#include <utility>

namespace sphygma::cuffless {

using Subject [[deprecated("Use SubjectContext.")]] = SubjectContext;

using Lesson [[deprecated("Use CalibrationResult.")]] = CalibrationResult;

using Reference [[deprecated("Use ReferenceRecord.")]] = ReferenceRecord;

[[deprecated("Use computeSimilarity.")]] inline Fraction likenessOf(const SubjectContext& a, const SubjectContext& b)
{
    return computeSimilarity(a, b);
}

[[deprecated("Use computePrior.")]] inline Prior priorFor(const SubjectContext& subject,
                                                          std::span<const ReferenceRecord> references,
                                                          std::optional<double> percentile = 50)
{
    return computePrior(subject, references, percentile);
}

} // namespace sphygma::cuffless
