#pragma once

#include "app/workflows/session/app_context.h"
#include "ui/desktop/widgets/bar.h"

// What stays above every page, and above the lock, until it is dealt with. Only a carer is told whom it concerns.
namespace sphygma::ui {

/// The newest alert that nobody has acknowledged.
class AlertBar : public Bar {
    Q_OBJECT

public:
    explicit AlertBar(workflows::AppContext& app);

private:
    void follow();

    workflows::AppContext& m_app;
    QPushButton* m_open;
    QPushButton* m_acknowledge;
};

/// The readings that could not be saved yet.
class UnsavedBar : public Bar {
    Q_OBJECT

public:
    explicit UnsavedBar(workflows::AppContext& app);

private:
    void follow();
    void askToDiscard();

    workflows::AppContext& m_app;
    QPushButton* m_discard;
};

/// Someone tried to change the patient while the cuff was at work. Unnoticed, that would give the next patient's
/// reading to this one.
class KeptPatientBar : public Bar {
    Q_OBJECT

public:
    explicit KeptPatientBar(workflows::AppContext& app);
};

/// Shows the system warnings one at a time, each until it is acknowledged.
class TroubleBar : public Bar {
    Q_OBJECT

public:
    explicit TroubleBar(workflows::AppContext& app);

private:
    void showFirst();

    QStringList m_untold;
};

/// The cuff or a procedure is at work while its page is out of sight.
class ActivityBar : public Bar {
    Q_OBJECT

public:
    ActivityBar();

    /// With no text it goes away.
    void showActivity(const QString& text) { say(Tint::Blue, text); }

signals:
    void stopRequested();
};

/// A resting recording, a night or the live monitor is running while its page is out of sight.
class RecordingBar : public Bar {
public:
    /// With no text it goes away.
    void showActivity(const QString& text) { say(Tint::Blue, text); }
};

} // namespace sphygma::ui
