#pragma once

#include "app/records/preferences.h"
#include "ui/presentation/reports/report_document.h"
#include "ui/presentation/text/validation_formatter.h"

namespace sphygma::ui {

/// Lays out a report of how well readings agree with reference values, with Bland-Altman plots.
ReportDocument layOutValidationReport(const ValidationComparison& comparison, records::PaperSize paper);

} // namespace sphygma::ui
