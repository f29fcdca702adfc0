#pragma once

#include "ui/presentation/reports/report_document.h"
#include "ui/presentation/text/formatted_table.h"

// Any list, such as the worklist or the audit trail, on paper or as a file.

namespace sphygma::ui {

ReportDocument layOutList(const PrintedList& list, const records::Preferences& preferences);

/// Writes the list as a PDF if the file's name ends in .pdf, and otherwise as CSV.
Result<void> writeList(const PrintedList& list, const records::Preferences& preferences,
                       const std::filesystem::path& file);

} // namespace sphygma::ui
