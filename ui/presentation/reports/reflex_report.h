#pragma once

#include "app/records/baroreflex/study_reports.h"

// The cardiologist's PDF. Neither needs a widget, so both run on any thread.
namespace sphygma::ui {

/// A signed version reads the same whenever it is written.
Result<void> writeStudyReport(const records::StudyReport& report, records::Paper paper,
                              const std::filesystem::path& file);

/// Of a recording that belongs to no patient. `source` names it.
Result<void> writeReflexReport(const baroreflex::Assessment& found, const QString& source, records::Paper paper,
                               const std::filesystem::path& file);

} // namespace sphygma::ui
