#pragma once

#include "app/records/readings/summary.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// The content of a summary card, such as the last reading or a period's average, in the window and the report.
struct PressureSummary {
    QString caption;
    /// The formatted pressure. If it is empty, `detail` says why there is none.
    QString pressure;
    QString detail;
    std::optional<clinical::Classification> category;
    /// For a single reading: why it is unreliable, if it is, and the alert limits that it violates.
    QString qualityWarning = {};
    std::vector<clinical::LimitViolation> limitViolations = std::vector<clinical::LimitViolation>(0);
};

/// Builds the summary cards of a patient's readings.
class PressureSummaryBuilder {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::PressureSummaryBuilder)

public:
    static PressureSummary summarizeLastReading(const records::PatientChart& chart, const records::Period& period = {});
    static PressureSummary summarizeLastOfficeSeries(const records::PatientChart& chart,
                                                     const records::Period& period = {});
    /// Averages only the readings since the last change of medication in the period.
    static PressureSummary summarizeAverage(const records::PatientChart& chart, const records::Period& period,
                                            clinical::MeasurementSetting setting);

private:
    static QString sinceCaption(clinical::MeasurementSetting setting);
    static QString averageCaption(clinical::MeasurementSetting setting);
};

} // namespace sphygma::ui
