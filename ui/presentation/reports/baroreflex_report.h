#pragma once

#include "app/records/baroreflex/study_reports.h"

// The baroreflex report as a PDF. These functions use no widgets, so they can run on any thread.
namespace sphygma::ui {

/// Writes the report of a stored study. A signed version has the same content whenever it is written.
Result<void> writeBaroreflexStudyReport(const records::StudyReport& report, records::PaperSize paper,
                                        const std::filesystem::path& file);
std::string renderBaroreflexStudyReport(const records::StudyReport& report, records::PaperSize paper);

/// Writes the report of a recording that belongs to no patient. `source` is the name of the recording.
Result<void> writeBaroreflexReport(const baroreflex::BaroreflexAssessment& assessment, const QString& source,
                                   records::PaperSize paper, const std::filesystem::path& file);

} // namespace sphygma::ui
