#pragma once

#include "core/cuff/reading.h"

#include <QFrame>

class QLabel;
class QProgressBar;
class QPushButton;

namespace sphygma::ui {

/// The answer, in large type, and the page's one primary button.
class ReadingCard : public QFrame {
    Q_OBJECT

public:
    ReadingCard();

    void showReading(const cuff::Reading& reading, const QString& circumstances);
    /// No numbers. `verdict` may be empty.
    void showNothing(const QString& verdict, const QString& explanation);
    /// While it is busy, the primary button cancels.
    void setBusy(bool busy);

signals:
    void openRequested();
    void cancelRequested();

private:
    void showVerdict(const char* look, const QString& verdict, const QString& explanation);

    QLabel* m_circumstances;
    QLabel* m_pressure;
    QLabel* m_mean;
    QLabel* m_pulse;
    QLabel* m_verdict;
    QLabel* m_explanation;
    QProgressBar* m_progress;
    QPushButton* m_primary;
    bool m_busy = false;
};

} // namespace sphygma::ui
