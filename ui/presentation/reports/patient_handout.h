#pragma once

#include "app/records/readings/patient_chart.h"
#include "ui/presentation/reports/report_document.h"

// The sheets that a patient takes home.

namespace sphygma::ui {

/// Gives the last office reading, the home average, the target, the next visit and advice, in plain words.
ReportDocument layOutHandout(const records::PatientChart& chart, const QString& author);

/// A blank form for seven days of two morning and two evening readings.
ReportDocument layOutHomeDiary(const records::PatientChart& chart, const QString& author);

} // namespace sphygma::ui
