#pragma once

#include "app/workflows/monitoring/live_monitor.h"
#include "ui/presentation/figures/decorations.h"

#include <QWidget>

namespace sphygma::ui {

/// The sweep display of a patient monitor: the ECG and the PPG are drawn from left to right over the previous sweep.
/// Only the region that has changed is repainted.
class SweepView : public QWidget {
    Q_OBJECT

public:
    explicit SweepView(const workflows::LiveMonitor& monitor);

    /// Returns the number of channels that are displayed.
    std::size_t laneCount() const { return m_lanes.size(); }
    /// Returns the end of the drawn signal, on the time base of the monitor's buffer of recent signals.
    Seconds drawnUpTo() const { return m_drawnUpTo; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// The horizontal strip that displays one channel.
    struct Lane {
        std::size_t channel = 0;
        QString title;
        /// A ring buffer of one sweep, with NaN in the erase gap ahead of the write position.
        std::vector<float> samples;
        AxisRange scale;
        /// Empty unless the unit is a voltage.
        std::optional<double> unitsPerMillivolt;
    };

    void advance();
    void createLanes(const Recording& recording);
    static bool rescale(Lane& lane, bool atWrap);
    double sampleToX(std::size_t sample) const;
    void paintLane(QPainter& painter, std::size_t lane, const QRect& dirty) const;
    /// Draws a calibration bar of a round number of millivolts.
    static void paintCalibration(QPainter& painter, const PanelFrame& frame, double unitsPerMillivolt);
    void paintEctopicBeats(QPainter& painter) const;

    const workflows::LiveMonitor& m_monitor;
    QTimer m_timer;
    std::vector<Lane> m_lanes;
    Seconds m_drawnUpTo = 0;
    std::size_t m_writeIndex = 0;
};

} // namespace sphygma::ui
