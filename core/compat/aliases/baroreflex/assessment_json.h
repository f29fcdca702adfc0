#pragma once

#include "core/baroreflex/assessment_json.h"

namespace sphygma::baroreflex {

using Summary [[deprecated("Use BaroreflexSummary.")]] = BaroreflexSummary;

[[deprecated("Use makeSummary.")]] inline std::optional<BaroreflexSummary>
summaryOf(const BaroreflexAssessment& assessment)
{
    return makeSummary(assessment);
}

} // namespace sphygma::baroreflex
