#pragma once

#include "ui/desktop/widgets/bar.h"

// What stays above every page, and above the lock, until it is dealt with. Only a carer is told whom it concerns.
namespace sphygma::ui {

class Desk;

/// The newest alert that nobody has acknowledged.
class AlertBar : public Bar {
    Q_OBJECT

public:
    explicit AlertBar(Desk& desk);

private:
    void follow();

    Desk& m_desk;
    QPushButton* m_open;
    QPushButton* m_acknowledge;
};

/// The readings that could not be saved yet.
class UnsavedBar : public Bar {
    Q_OBJECT

public:
    explicit UnsavedBar(Desk& desk);

private:
    void follow();
    void askToDiscard();

    Desk& m_desk;
    QPushButton* m_discard;
};

/// Someone tried to change the patient while the cuff was at work. Unnoticed, that would give the next patient's
/// reading to this one.
class KeptPatientBar : public Bar {
    Q_OBJECT

public:
    explicit KeptPatientBar(Desk& desk);
};

/// What the desk is `troubled` by, one thing at a time, each until it is acknowledged.
class TroubleBar : public Bar {
    Q_OBJECT

public:
    explicit TroubleBar(Desk& desk);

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
