#pragma once

#include "app/workflows/session/app_context.h"
#include "core/base/units.h"

#include <QPointer>
#include <QWidget>

class QDialog;
class QLabel;
class QLineEdit;
class QPushButton;

namespace sphygma::ui {

/// The sign-in form that replaces the pages while the session is locked. It also locks the session after a period of
/// inactivity.
class LockScreen : public QWidget {
    Q_OBJECT

public:
    /// While `defersIdleLock` returns true, as it does for the live monitor, the page stays visible after the idle
    /// timeout and locks at the next input.
    LockScreen(workflows::AppContext& app, std::function<bool()> defersIdleLock);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    bool isIdle() const;
    void updateForAccess();
    void signIn();

    workflows::AppContext& m_app;
    std::function<bool()> m_defersIdleLock;
    QLineEdit* m_name;
    QLineEdit* m_password;
    QLabel* m_errorLabel;
    QPushButton* m_signIn;
    Seconds m_lastInputTime;
    /// The dialogs that were open when the window locked. They reopen only for the same user.
    std::vector<QPointer<QDialog>> m_dialogs;
    QString m_dialogsOwner;
};

} // namespace sphygma::ui
