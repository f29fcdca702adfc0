#include "ui/desktop/shell/search_field.h"

#include "ui/desktop/widgets/actions.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QKeyEvent>
#include <QPlainTextEdit>

namespace sphygma::ui {

SearchField::SearchField()
{
    setObjectName("search");
    setAccessibleName(tr("Find a patient"));
    setPlaceholderText(tr("Find or scan a patient  (Ctrl+F)"));
    setFixedWidth(270);
    setAcceptDrops(false);
    addShortcutAction(*this, "findCommand", tr("Find a patient"), QKeySequence::Find, [this] {
        setFocus();
        selectAll();
    });
    QCoreApplication::instance()->installEventFilter(this);
}

bool SearchField::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || !watched->isWidgetType() || !isVisible()) return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const auto* target = static_cast<QWidget*>(watched);
    const auto* editor = qobject_cast<const QPlainTextEdit*>(target);
    const bool acceptsText = (editor != nullptr && !editor->isReadOnly()) ||
                             qobject_cast<const QLineEdit*>(target) != nullptr ||
                             qobject_cast<const QAbstractSpinBox*>(target) != nullptr;
    const bool isUnmodified = !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier);
    // Plus and minus are left to the waveform views.
    const bool isAlphanumeric = !key->text().isEmpty() && key->text().front().isLetterOrNumber();
    if (acceptsText || !isUnmodified || !isAlphanumeric || target->window() != window() || hasFocus()) return false;
    // A widget claims a letter for itself in the same way as it overrides a shortcut.
    QKeyEvent claim(QEvent::ShortcutOverride, key->key(), key->modifiers(), key->text());
    claim.ignore();
    QCoreApplication::sendEvent(watched, &claim);
    if (claim.isAccepted()) return false;
    setFocus();
    selectAll();
    insert(key->text());
    return true;
}

void SearchField::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Down)
        emit listRequested();
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        emit returnPressed();
    else
        QLineEdit::keyPressEvent(event);
}

} // namespace sphygma::ui
