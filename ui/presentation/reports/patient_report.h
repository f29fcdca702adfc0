#pragma once

#include "app/records/readings/patient_chart.h"

namespace sphygma::ui {

/// Writes the blood pressure report of a patient as a PDF: averages with their categories, the trend, findings,
/// medication notes and all readings of the period. Uses no widgets, so it can run on any thread.
Result<void> writePatientReport(const records::PatientChart& chart, const records::Period& period,
                                records::PaperSize paper, const QString& author, const std::filesystem::path& file);

/// Returns the same report as PDF bytes, in the paper size set in the preferences.
std::string renderPatientReport(const records::PatientChart& chart, const records::Period& period,
                                const QString& author);

} // namespace sphygma::ui
