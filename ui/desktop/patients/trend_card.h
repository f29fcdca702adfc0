#pragma once

#include "app/records/readings/chart.h"

#include <QFrame>

class QButtonGroup;
class QLabel;
class QPushButton;

namespace sphygma {
class JobPool;
}

namespace sphygma::ui {

class ExportButton;
class Trend;
class TrendView;

/// The trend, and the choice of the period that the whole chart shows.
class TrendCard : public QFrame {
    Q_OBJECT

public:
    explicit TrendCard(JobPool& pool);

    /// Null for none. Another patient starts with all of their time.
    void showChart(std::shared_ptr<const records::Chart> chart);
    const records::Period& period() const { return m_period; }
    TrendView& view() { return *m_view; }
    ExportButton& exportButton() { return *m_export; }

signals:
    /// Also for a new chart.
    void periodChanged();

private:
    enum class Span : std::uint8_t { Day, Week, Month, Year, All };

    QLayout* makeControls();
    /// The day on which the period `steps` before the latest one ends.
    QDate lastDayOf(Span span, int steps) const;
    void draw();
    void readOut(const records::Reading* reading);

    TrendView* m_view;
    QButtonGroup* m_spans;
    QPushButton* m_earlier;
    QPushButton* m_later;
    QLabel* m_periodText;
    QLabel* m_readOut;
    ExportButton* m_export;
    std::shared_ptr<const records::Chart> m_chart;
    std::shared_ptr<const Trend> m_trend;
    records::Period m_period;
    int m_stepsBack = 0;
};

} // namespace sphygma::ui
