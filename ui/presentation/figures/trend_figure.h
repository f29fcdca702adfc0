#pragma once

#include "app/records/readings/chart.h"
#include "ui/presentation/figures/figure.h"

#include <QCoreApplication>

namespace sphygma::ui {

/// A patient's systolic and diastolic pressure and pulse over a period, on the bands of the categories.
class Trend {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::Trend)

public:
    /// An open end of `period` closes at the chart's first or last reading.
    Trend(const records::Chart& chart, const records::Period& period);

    const records::Period& period() const { return m_period; }
    const Figure& figure() const { return m_figure; }
    /// Whose limits the bands are. Empty for a child, who has none.
    const QString& bandsCaption() const { return m_bandsCaption; }

    /// The readings that are drawn: not those that failed or were withdrawn.
    const std::vector<records::Reading>& readings() const { return m_readings; }
    /// Where a panel shows a reading. None if it lacks that number.
    std::optional<QPointF> pointOf(const records::Reading& reading, std::size_t panel) const;

private:
    /// In days from the period's start, by the reading's own clock.
    double positionOf(QDate day, QTime time = {0, 0}) const;
    qint64 days() const { return m_period.from.daysTo(m_period.to) + 1; }

    Panel panelOf(std::size_t panel, const records::Preferences& preferences) const;
    Trace meansOf(std::size_t panel, clinical::Setting setting, const records::Preferences& preferences) const;
    void addBands(const records::Chart& chart);
    void addTicks();

    records::Period m_period;
    std::vector<records::Reading> m_readings;
    Figure m_figure;
    QString m_bandsCaption;
};

} // namespace sphygma::ui
