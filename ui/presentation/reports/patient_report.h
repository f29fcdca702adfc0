#pragma once

#include "app/records/readings/patient_chart.h"
#include "ui/presentation/reports/report_document.h"

namespace sphygma::ui {

/// The documents that can be printed from a patient's chart.
enum class PatientDocument : std::uint8_t {
    /// One page with the averages, the trend and the latest findings, medication notes and readings.
    Summary,
    /// The same with everything in the period, including corrections and alerts.
    FullReport,
    /// One page for the patient, in plain words.
    Handout,
    /// A blank form for a week of home readings.
    HomeDiary,
};
constexpr auto namesOf(PatientDocument /*tag*/)
{
    return std::array{"summary", "full", "handout", "diary"};
}

/// Uses the paper size in the chart's preferences.
ReportDocument layOutPatientDocument(PatientDocument kind, const records::PatientChart& chart,
                                     const records::Period& period, const QString& author);

} // namespace sphygma::ui
