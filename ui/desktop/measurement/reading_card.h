#pragma once

#include "app/records/preferences.h"
#include "app/records/readings/reading.h"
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
    /// What the primary button does.
    enum class Action : std::uint8_t { Open, Cancel, Start, Stop, MeasureNow, Continue, Repeat, TypeIn };

    ReadingCard();

    void showReading(const cuff::Reading& reading, const QString& circumstances);
    void showModuleReading(const clinical::Vitals& vitals);
    /// One that was typed in, or comes from the records.
    void showRecord(const records::Reading& reading, const records::Preferences& preferences);
    /// No numbers. `verdict` may be empty.
    void showNothing(const QString& verdict, const QString& explanation);
    /// The cuff's pressure in place of a reading.
    void showProgress(std::optional<MmHg> pressure, const QString& activity,
                      const std::optional<cuff::Reading>& provisional);
    void showCategory(const std::optional<clinical::Classification>& category,
                      std::span<const clinical::Breach> breaches);
    /// Whether the reading is saved. With no text nothing is said.
    void showSaving(const QString& state, const char* look);
    void setAction(Action action);

signals:
    void openRequested();
    /// Also for going on with a procedure.
    void startRequested();
    /// For Cancel too.
    void stopRequested();

private:
    static QString buttonText(Action action);
    void act();
    void showVitals(const clinical::Vitals& vitals, bool counts);
    void showVerdict(const char* look, const QString& verdict, const QString& explanation);

    QLabel* m_circumstances;
    QLabel* m_pressure;
    QLabel* m_cuffPressure;
    QLabel* m_mean;
    QLabel* m_pulse;
    QLabel* m_verdict;
    QLabel* m_saving;
    QLabel* m_category;
    QLabel* m_explanation;
    QProgressBar* m_progress;
    QPushButton* m_primary;
    QPushButton* m_open;
    Action m_action = Action::Open;
};

} // namespace sphygma::ui
