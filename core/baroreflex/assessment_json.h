#pragma once

#include "core/baroreflex/assessment.h"

// An assessment as the records keep it. A signed report is drawn from this, so that no later release changes its
// numbers. No key may change, and one that is added must be optional.
namespace sphygma::baroreflex {

/// What later visits are compared with.
struct Summary {
    Options options;
    /// Without its anchors and its spectrum.
    Response response;
};

/// None without an index.
std::optional<Summary> summaryOf(const Assessment& assessment);

std::string toJson(const Assessment& assessment);
std::string toJson(const Summary& summary);
Result<Assessment> parseAssessment(std::string_view json);
Result<Summary> parseSummary(std::string_view json);

} // namespace sphygma::baroreflex
