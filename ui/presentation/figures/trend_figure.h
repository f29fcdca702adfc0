#pragma once

#include "app/records/readings/patient_chart.h"
#include "ui/presentation/figures/figure.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// Plots a patient's systolic pressure, diastolic pressure and pulse rate over a period, on bands that show the blood
/// pressure categories.
class TrendFigure {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::TrendFigure)

public:
    /// An open end of `period` is set to the date of the patient's first or last reading.
    TrendFigure(const records::PatientChart& chart, const records::Period& period);

    const records::Period& period() const { return m_period; }
    const Figure& figure() const { return m_figure; }
    /// Names the guideline that defines the bands. Empty for a child or in pregnancy, when no bands are drawn.
    const QString& bandsCaption() const { return m_bandsCaption; }

    /// The plotted readings, which exclude failed and withdrawn ones.
    const std::vector<records::Reading>& readings() const { return m_readings; }
    /// Returns the position of a reading in a panel, or nothing if the reading lacks that panel's value.
    std::optional<QPointF> readingPosition(const records::Reading& reading, std::size_t panel) const;
    /// Returns the x coordinate of a local date and time, in days from the start of the period.
    double toAxisPosition(QDate day, QTime time = {0, 0}) const;

private:
    qint64 days() const { return m_period.from.daysTo(m_period.to) + 1; }

    Panel makePanel(std::size_t panel, const records::PatientChart& chart) const;
    PlotTrace makeMeanTrace(std::size_t panel, clinical::MeasurementSetting setting,
                            const records::Preferences& preferences) const;
    void addBands(const records::PatientChart& chart);
    void addTicks();

    records::Period m_period;
    std::vector<records::Reading> m_readings;
    Figure m_figure;
    QString m_bandsCaption;
};

} // namespace sphygma::ui
