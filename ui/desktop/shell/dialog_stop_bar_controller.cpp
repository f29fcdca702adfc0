#include "ui/desktop/shell/dialog_stop_bar_controller.h"

#include "ui/desktop/shell/global_message_bars.h"

#include <QApplication>
#include <QLayout>
#include <QPushButton>

namespace sphygma::ui {

DialogStopBarController::DialogStopBarController(QWidget& window) : QObject(&window), m_window(window) {}

void DialogStopBarController::showActivity(const QString& activity)
{
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog == nullptr || dialog->layout() == nullptr) return;
    auto* bar = qobject_cast<CuffActivityBar*>(dialog->layout()->menuBar());
    if (bar == nullptr && activity.isEmpty()) return;
    if (bar == nullptr) {
        bar = new CuffActivityBar;
        bar->findChild<QPushButton*>()->setAutoDefault(false);
        dialog->layout()->setMenuBar(bar);
        connect(bar, &CuffActivityBar::stopRequested, this, &DialogStopBarController::stopRequested);
    }
    bar->showActivity(activity);
    // After a click on the blocked window, no widget would receive Esc, so activate the dialog again.
    if (QGuiApplication::focusWindow() == m_window.windowHandle()) dialog->activateWindow();
}

} // namespace sphygma::ui
