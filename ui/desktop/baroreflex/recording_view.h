#pragma once

#include "app/workflows/baroreflex/resting_recorder.h"
#include "ui/presentation/figures/figure.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace sphygma::ui {

class FigureView;

/// A resting recording while it runs: the time left, the usable beats, and the signals with their quality.
class RecordingView : public QWidget {
    Q_OBJECT

public:
    explicit RecordingView(workflows::RestingRecorder& recorder);

private:
    QWidget* makeCard();
    void follow();
    void askToDiscard();
    QString advice() const;
    Figure latestSignals() const;
    static QString qualityOf(std::optional<beats::Flaw> flaw);

    workflows::RestingRecorder& m_recorder;
    QLabel* m_left;
    QLabel* m_usable;
    QLabel* m_heartRate;
    QLabel* m_ecg;
    QLabel* m_pulse;
    QLabel* m_advice;
    QProgressBar* m_progress;
    FigureView* m_signals;
};

} // namespace sphygma::ui
