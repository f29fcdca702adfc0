#pragma once

#include "app/workflows/monitoring/live_monitor.h"
#include "ui/presentation/figures/figure.h"

#include <QWidget>

namespace sphygma::ui {

/// The ECG and the pulse, written from left to right over the last sweep. Only what has changed is painted.
class SweepView : public QWidget {
    Q_OBJECT

public:
    explicit SweepView(const workflows::LiveMonitor& monitor);

    /// How many channels it shows now.
    std::size_t lanes() const { return m_lanes.size(); }
    /// On the clock of the monitor's recent signals.
    Seconds drawnUpTo() const { return m_drawnUpTo; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Lane {
        std::size_t channel = 0;
        QString title;
        /// One sweep, with NaN in the gap ahead of the pen.
        std::vector<float> samples;
        Range scale;
    };

    void advance();
    void begin(const Recording& recording);
    static bool rescale(Lane& lane, bool atWrap);
    double pixelOf(std::size_t sample) const;
    void paintLane(QPainter& painter, std::size_t lane, const QRect& dirty) const;

    const workflows::LiveMonitor& m_monitor;
    QTimer m_timer;
    std::vector<Lane> m_lanes;
    Seconds m_drawnUpTo = 0;
    std::size_t m_pen = 0;
};

} // namespace sphygma::ui
