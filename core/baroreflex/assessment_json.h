#pragma once

#include "core/baroreflex/assessment.h"

// The JSON form in which the database stores an assessment. Signed reports are rendered from it, so that no later
// release changes their numbers. Existing keys must never change, and new keys must be optional.
namespace sphygma::baroreflex {

/// The part of an assessment that later studies are compared with.
struct BaroreflexSummary {
    BaroreflexOptions options;
    /// The BPRSA result, without its anchors and its spectrum.
    BprsaResult response;
};

/// Returns nothing if the assessment has no BPRSA result.
std::optional<BaroreflexSummary> makeSummary(const BaroreflexAssessment& assessment);

std::string toJson(const BaroreflexAssessment& assessment);
std::string toJson(const BaroreflexSummary& summary);
Result<BaroreflexAssessment> parseAssessment(std::string_view json);
Result<BaroreflexSummary> parseSummary(std::string_view json);

} // namespace sphygma::baroreflex
