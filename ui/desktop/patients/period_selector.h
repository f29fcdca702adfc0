#pragma once

#include "app/records/readings/patient_chart.h"

#include <QWidget>

class QButtonGroup;
class QLabel;
class QPushButton;

namespace sphygma::ui {

/// The buttons that select the period for a patient's whole chart.
class PeriodSelector : public QWidget {
    Q_OBJECT

public:
    PeriodSelector();

    /// `chart` is null if no patient is open. A newly opened patient starts with the period "All".
    void setChart(std::shared_ptr<const records::PatientChart> chart);
    const records::Period& period() const { return m_period; }
    /// Shows the dates that the period covers.
    void setCaption(const QString& text);

signals:
    /// Also emitted when the chart is replaced.
    void periodChanged();

private:
    enum class Span : std::uint8_t { Day, Week, Month, Year, All };

    /// Returns the last day of the period that lies `steps` periods before the latest one.
    QDate computePeriodEnd(Span span, int steps) const;
    void updatePeriod();

    QButtonGroup* m_spans;
    QPushButton* m_earlier;
    QPushButton* m_later;
    QLabel* m_caption;
    std::shared_ptr<const records::PatientChart> m_chart;
    records::Period m_period;
    int m_stepsBack = 0;
};

} // namespace sphygma::ui
