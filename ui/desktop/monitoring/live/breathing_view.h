#pragma once

#include "app/workflows/monitoring/live_monitor.h"
#include "core/cuffless/pacer.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace sphygma::ui {

class TextTable;

/// Paced breathing: a circle to breathe with, and the minute before it beside its last.
class BreathingView : public QFrame {
    Q_OBJECT

public:
    explicit BreathingView(workflows::LiveMonitor& monitor);

private:
    class Circle;

    void toggle();
    void follow();
    void reset();
    void showSummary();

    workflows::LiveMonitor& m_monitor;
    Circle* m_circle;
    QLabel* m_words;
    QPushButton* m_button;
    TextTable* m_summary;
    QTimer m_frames;
    std::optional<cuffless::Pacer> m_pacer;
    cuffless::MinuteSummary m_before;
    std::optional<Seconds> m_calibratedAt;
};

} // namespace sphygma::ui
