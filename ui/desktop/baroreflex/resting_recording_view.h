#pragma once

#include "app/workflows/baroreflex/resting_recorder.h"
#include "ui/presentation/figures/figure.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace sphygma::ui {

class FigureView;

/// Shows a resting recording while it runs: the remaining time, the number of usable beats, and the signals with their
/// quality.
class RestingRecordingView : public QWidget {
    Q_OBJECT

public:
    explicit RestingRecordingView(workflows::RestingRecorder& recorder);

private:
    QWidget* makeStatusCard();
    void updateStatus();
    void confirmDiscard();
    QString operatorAdvice() const;
    Figure makeSignalFigure() const;
    static QString formatSignalQuality(std::optional<beats::Artifact> artifact);

    workflows::RestingRecorder& m_recorder;
    QLabel* m_timeLeft;
    QLabel* m_usableBeats;
    QLabel* m_heartRate;
    QLabel* m_ecgQuality;
    QLabel* m_ppgQuality;
    QLabel* m_advice;
    QProgressBar* m_progress;
    FigureView* m_signals;
};

} // namespace sphygma::ui
