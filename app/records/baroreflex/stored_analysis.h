#pragma once

#include "app/records/store/row.h"
#include "core/baroreflex/assessment.h"

// The columns of `study_reports` that hold an analysis. Everything here throws `Failure`.
namespace sphygma::records {

Fields toAnalysisFields(const baroreflex::Assessment& assessment, const beats::Edits& edits);
/// Takes those columns from a stored version unchanged, for the version that corrects it.
Fields copyAnalysisFields(const Row& report);
baroreflex::Assessment parseStoredAssessment(const Row& report);

} // namespace sphygma::records
