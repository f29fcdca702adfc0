#pragma once

#include "app/records/baroreflex/study_reports.h"
#include "ui/presentation/reports/report_document.h"

namespace sphygma::ui {

/// Lays out the report of a stored study. A signed version has the same content whenever it is laid out.
ReportDocument layOutBaroreflexReport(const records::StudyReport& report, records::PaperSize paper);

/// Lays out the report of a recording that belongs to no patient. `source` is the name of the recording.
ReportDocument layOutBaroreflexReport(const baroreflex::BaroreflexAssessment& assessment, const QString& source,
                                      records::PaperSize paper, const clinical::Demographics& patient = {});

} // namespace sphygma::ui
