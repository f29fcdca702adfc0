#pragma once

#include <QAction>

class QAbstractButton;

namespace sphygma::ui {

/// Adds an action whose shortcut works while `widget` is visible and enabled. `name` becomes its object name.
QAction* addShortcutAction(QWidget& widget, const char* name, const QString& text, const QKeySequence& shortcut,
                           const std::function<void()>& run);

/// Makes the button trigger the action and mirror its enabled state.
void bindButton(QAbstractButton& button, QAction& action);

} // namespace sphygma::ui
