#pragma once

#include "app/workflows/monitoring/live_monitor.h"
#include "core/cuffless/breathing_pacer.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class TextTable;

/// Guides a paced breathing exercise with an expanding and contracting circle. Afterwards it compares the last minute
/// of the exercise with the minute before it began.
class PacedBreathingView : public QFrame {
    Q_OBJECT

public:
    explicit PacedBreathingView(workflows::LiveMonitor& monitor);

private:
    class PacerCircle;

    void toggleExercise();
    void updatePace();
    void reset();
    void showSummary();

    workflows::LiveMonitor& m_monitor;
    PacerCircle* m_circle;
    QLabel* m_statusLabel;
    QPushButton* m_button;
    TextTable* m_summary;
    QTimer m_frameTimer;
    std::optional<cuffless::BreathingPacer> m_pacer;
    cuffless::MinuteSummary m_before;
    std::optional<Seconds> m_calibratedAt;
};

} // namespace sphygma::ui
