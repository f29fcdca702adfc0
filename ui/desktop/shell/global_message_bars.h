#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/message_bar.h"

// These message bars stay above every page, and above the lock screen, until their cause is dealt with. They name a
// patient only to a signed-in user who has access to patient data.
namespace sphygma::ui {

/// Shows the newest unacknowledged alert.
class AlertBar : public MessageBar {
    Q_OBJECT

public:
    explicit AlertBar(workflows::AppContext& app);

private:
    void updateMessage();

    workflows::AppContext& m_app;
    QPushButton* m_open;
    QPushButton* m_acknowledge;
};

/// Lists the readings that could not be saved yet.
class UnsavedReadingsBar : public MessageBar {
    Q_OBJECT

public:
    explicit UnsavedReadingsBar(workflows::AppContext& app);

private:
    void updateMessage();
    void confirmDiscard();

    workflows::AppContext& m_app;
    QPushButton* m_discard;
};

/// Warns that a change of patient was refused because a device was busy. If that went unnoticed, the next patient's
/// reading would be saved for the current patient.
class PatientChangeRefusedBar : public MessageBar {
    Q_OBJECT

public:
    explicit PatientChangeRefusedBar(workflows::AppContext& app);
};

/// Shows the system warnings one at a time, each until it is acknowledged.
class SystemWarningBar : public MessageBar {
    Q_OBJECT

public:
    explicit SystemWarningBar(workflows::AppContext& app);

private:
    void showOldestWarning();

    QStringList m_pendingWarnings;
};

/// Shows a running cuff measurement or procedure, with a Stop button, while its page is not visible.
class CuffActivityBar : public MessageBar {
    Q_OBJECT

public:
    CuffActivityBar();

    /// An empty text hides the bar.
    void showActivity(const QString& text) { setMessage(Tint::Blue, text); }

signals:
    void stopRequested();
};

/// Shows that a resting recording, nocturnal monitoring or the live monitor is running while its page is not visible.
class RecordingBar : public MessageBar {
public:
    /// An empty text hides the bar.
    void showActivity(const QString& text) { setMessage(Tint::Blue, text); }
};

} // namespace sphygma::ui
