#pragma once

#include "app/records/store/row.h"
#include "core/baroreflex/assessment.h"

// Conversion to and from the columns of `study_reports` that hold an analysis. These functions throw on failure.
namespace sphygma::records {

Fields toAnalysisFields(const baroreflex::BaroreflexAssessment& assessment, const beats::BeatEdits& edits);
/// Copies those columns unchanged from a stored version, for the version that corrects it.
Fields copyAnalysisFields(const Row& report);
baroreflex::BaroreflexAssessment parseStoredAssessment(const Row& report);

} // namespace sphygma::records
