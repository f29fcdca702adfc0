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

/// Stands in for the pages until someone signs in. It also locks a window that has been left alone.
class LockScreen : public QWidget {
    Q_OBJECT

public:
    /// A page that is `watched`, like the live monitor, stays in sight when the time is up, and locks at the first
    /// touch.
    LockScreen(workflows::AppContext& app, std::function<bool()> watched);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    bool isIdle() const;
    void follow();
    void signIn();

    workflows::AppContext& m_app;
    std::function<bool()> m_watched;
    QLineEdit* m_name;
    QLineEdit* m_password;
    QLabel* m_refusal;
    QPushButton* m_signIn;
    Seconds m_usedAt;
    /// What was open when the window locked. It comes back for the same user alone.
    std::vector<QPointer<QDialog>> m_dialogs;
    QString m_dialogsOwner;
};

} // namespace sphygma::ui
