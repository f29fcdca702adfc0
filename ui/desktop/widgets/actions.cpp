#include "ui/desktop/widgets/actions.h"

#include <QAbstractButton>

namespace sphygma::ui {

QAction* addShortcutAction(QWidget& widget, const char* name, const QString& text, const QKeySequence& shortcut,
                           const std::function<void()>& run)
{
    QAction* action = widget.addAction(text, shortcut, &widget, run);
    action->setObjectName(name);
    // Disable auto-repeat, so that holding a key down cannot, for example, acknowledge the next alert unread.
    action->setAutoRepeat(false);
    return action;
}

void bindButton(QAbstractButton& button, QAction& action)
{
    QObject::connect(&button, &QAbstractButton::clicked, &action, &QAction::trigger);
    QObject::connect(&action, &QAction::enabledChanged, &button, &QWidget::setEnabled);
    button.setEnabled(action.isEnabled());
}

} // namespace sphygma::ui
