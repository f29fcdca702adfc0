#include "ui/desktop/shell/dialog_stop.h"

#include "ui/desktop/shell/bars.h"

#include <QApplication>
#include <QLayout>
#include <QPushButton>

namespace sphygma::ui {

DialogStop::DialogStop(QWidget& window) : QObject(&window), m_window(window) {}

void DialogStop::showActivity(const QString& activity)
{
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog == nullptr || dialog->layout() == nullptr) return;
    auto* bar = qobject_cast<ActivityBar*>(dialog->layout()->menuBar());
    if (bar == nullptr && activity.isEmpty()) return;
    if (bar == nullptr) {
        bar = new ActivityBar;
        bar->findChild<QPushButton*>()->setAutoDefault(false);
        dialog->layout()->setMenuBar(bar);
        connect(bar, &ActivityBar::stopRequested, this, &DialogStop::stopRequested);
    }
    bar->showActivity(activity);
    // After a click on the blocked window, Esc would reach nobody.
    if (QGuiApplication::focusWindow() == m_window.windowHandle()) dialog->activateWindow();
}

} // namespace sphygma::ui
