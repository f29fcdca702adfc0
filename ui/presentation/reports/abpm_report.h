#pragma once

#include "app/records/abpm/abpm_studies.h"
#include "ui/presentation/reports/report_document.h"

namespace sphygma::ui {

/// Lays out the report of an ABPM study or a nocturnal monitoring session.
ReportDocument layOutAbpmReport(const records::AbpmStudy& study, records::PaperSize paper);

} // namespace sphygma::ui
