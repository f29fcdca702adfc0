#pragma once

#include "app/records/preferences.h"
#include "ui/presentation/text/validation_formatter.h"

namespace sphygma::ui {

/// Writes a PDF report of how well readings agree with reference values, with Bland-Altman plots.
Result<void> writeValidationReport(const ValidationComparison& comparison, records::PaperSize paper,
                                   const std::filesystem::path& file);

} // namespace sphygma::ui
