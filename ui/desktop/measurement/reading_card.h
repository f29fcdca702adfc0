#pragma once

#include "app/records/preferences.h"
#include "app/records/readings/reading.h"
#include "core/cuff/reading.h"

#include <QFrame>

class QLabel;
class QProgressBar;
class QPushButton;

namespace sphygma::ui {

/// Displays a blood pressure reading in large type, with its quality and category, beside the primary button of the
/// Measure page.
class ReadingCard : public QFrame {
    Q_OBJECT

public:
    /// What the primary button does.
    enum class Action : std::uint8_t { Open, Cancel, Start, Stop, MeasureNow, Continue, Repeat, ManualEntry };

    ReadingCard();

    void showReading(const cuff::CuffReading& reading, const QString& conditions);
    void showModuleReading(const clinical::Vitals& vitals);
    /// Shows a reading that was entered manually or loaded from the patient's record.
    void showStoredReading(const records::Reading& reading, const records::Preferences& preferences);
    /// Shows dashes instead of values. `status` may be empty.
    void showNoReading(const QString& status, const QString& explanation);
    /// Shows the current cuff pressure in place of a reading.
    void showProgress(std::optional<MmHg> pressure, const QString& activity,
                      const std::optional<cuff::CuffReading>& provisional);
    void showCategory(const std::optional<clinical::Classification>& category,
                      std::span<const clinical::LimitViolation> breaches);
    /// Shows whether the reading is saved. An empty `state` hides the badge.
    void showSaveState(const QString& state, const char* style);
    void setAction(Action action);

signals:
    void openRequested();
    /// Also emitted to continue a procedure, repeat a reading or enter one manually.
    void startRequested();
    /// Emitted for both Stop and Cancel.
    void stopRequested();

private:
    static QString buttonText(Action action);
    void emitAction();
    void showVitals(const clinical::Vitals& vitals, bool isValid);
    void showStatus(const char* style, const QString& status, const QString& explanation);

    QLabel* m_conditions;
    QLabel* m_pressure;
    QLabel* m_cuffPressure;
    QLabel* m_mean;
    QLabel* m_pulse;
    QLabel* m_status;
    QLabel* m_saveState;
    QLabel* m_category;
    QLabel* m_explanation;
    QProgressBar* m_progress;
    QPushButton* m_primaryButton;
    QPushButton* m_openButton;
    Action m_action = Action::Open;
};

} // namespace sphygma::ui
