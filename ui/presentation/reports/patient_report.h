#pragma once

#include "app/records/readings/chart.h"

namespace sphygma::ui {

/// The PDF for a patient's file: averages and categories, the trend, findings, medication, and every reading of the
/// period. It needs no widget, so it runs on any thread.
Result<void> writePatientReport(const records::Chart& chart, const records::Period& period, records::Paper paper,
                                const QString& author, const std::filesystem::path& file);

/// The same as bytes, on the paper of the preferences.
std::string patientReportOf(const records::Chart& chart, const records::Period& period, const QString& author);

} // namespace sphygma::ui
