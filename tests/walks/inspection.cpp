#include "tests/walks/inspection.h"

#include "ui/desktop/widgets/widgets.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPainter>
#include <QScrollArea>
#include <QTableView>

namespace sphygma::test {
namespace {

QStringList findClippedText(const QTableView& table)
{
    QStringList texts;
    const QAbstractItemModel& model = *table.model();
    for (int column = 0; column < model.columnCount(); ++column) {
        if (table.isColumnHidden(column)) continue;
        const int width = table.columnWidth(column);
        if (table.horizontalHeader()->isVisible() && table.horizontalHeader()->sectionSizeHint(column) > width + 4)
            texts.append(model.headerData(column, Qt::Horizontal).toString());
        const bool wraps =
            table.wordWrap() && table.horizontalHeader()->sectionResizeMode(column) == QHeaderView::Stretch;
        for (int row = 0; row < std::min(model.rowCount(), 12); ++row) {
            const QModelIndex cell = model.index(row, column);
            const QRect box = table.visualRect(cell);
            const QRect wrapped = QFontMetrics(cell.data(Qt::FontRole).value<QFont>().resolve(table.font()))
                                      .boundingRect(box, Qt::TextWordWrap, cell.data().toString());
            const bool isVisible = table.viewport()->rect().intersects(box);
            if (wraps ? isVisible && (wrapped.width() > width || wrapped.height() > box.height())
                      : table.sizeHintForIndex(cell).width() > width)
                texts.append(cell.data().toString());
        }
    }
    if (table.horizontalHeader()->length() > table.viewport()->width() + 1) texts.append("the last column");
    return texts;
}

QStringList findClippedText(const QWidget& widget)
{
    const auto textIf = [](bool isClipped, const QString& text) {
        return isClipped && !text.isEmpty() ? QStringList(text) : QStringList();
    };
    const auto textWidth = [&widget](const QString& text) { return widget.fontMetrics().horizontalAdvance(text); };
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        if (label->wordWrap())
            return textIf(label->heightForWidth(widget.width()) > widget.height() + 2, label->text());
        // A path may be of any length.
        return textIf(label->sizeHint().width() > widget.width() + 2 && !label->text().startsWith('/'), label->text());
    }
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget))
        return textIf(widget.sizeHint().width() > widget.width() + 2 ||
                          widget.sizeHint().height() > widget.height() + 8,
                      button->text());
    if (const auto* list = qobject_cast<const QComboBox*>(&widget))
        // A device address may be of any length.
        return textIf(textWidth(list->currentText()) > widget.width() - 38 && !list->currentText().startsWith("sim:"),
                      list->currentText());
    if (const auto* number = qobject_cast<const QAbstractSpinBox*>(&widget))
        return textIf(textWidth(number->text()) > widget.width() - 18, number->text());
    if (const auto* line = qobject_cast<const QLineEdit*>(&widget))
        return textIf(line->text().isEmpty() && textWidth(line->placeholderText()) > widget.width() - 20,
                      line->placeholderText());
    const auto* table = qobject_cast<const QTableView*>(&widget);
    return table != nullptr ? findClippedText(*table) : QStringList();
}

/// The tab order follows the layouts, so Tab cannot reach a control that is in no layout.
bool isOutsideLayouts(const QWidget& widget)
{
    const bool control = (widget.focusPolicy() & Qt::TabFocus) != 0 && widget.focusProxy() == nullptr;
    return control && widget.window()->inherits("QMainWindow") && widget.parentWidget()->layout() == nullptr;
}

bool lacksAccessibleName(QWidget& widget)
{
    if (!widget.isEnabled() || (widget.focusPolicy() & Qt::TabFocus) == 0 || widget.focusProxy() != nullptr)
        return false;
    const bool control = widget.inherits("QAbstractButton") || widget.inherits("QLineEdit") ||
                         widget.inherits("QAbstractSpinBox") || widget.inherits("QAbstractScrollArea") ||
                         widget.inherits("QComboBox");
    const QAccessibleInterface* accessible = QAccessible::queryAccessibleInterface(&widget);
    return control && accessible->text(QAccessible::Name).isEmpty() &&
           accessible->relations(QAccessible::Label).isEmpty();
}

} // namespace

QStringList findUiDefects(const QWidget& window)
{
    QStringList defects;
    QHash<QKeySequence, QString> keys;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->window() != &window) continue;
        const QString name = widget->metaObject()->className() + (' ' + widget->objectName());
        for (const QString& text : findClippedText(*widget))
            defects.append(
                QString("%1 (%2 x %3) clips: %4").arg(name).arg(widget->width()).arg(widget->height()).arg(text));
        const QWidget* parent = widget->parentWidget();
        const bool scrolls = qobject_cast<QAbstractScrollArea*>(parent->parentWidget()) != nullptr;
        if (!scrolls && !widget->size().isEmpty() &&
            !parent->rect().adjusted(-2, -2, 2, 2).contains(widget->geometry()))
            defects.append(name + " extends beyond its parent");
        if (isOutsideLayouts(*widget)) defects.append(name + " cannot be reached with Tab");
        if (lacksAccessibleName(*widget)) defects.append(name + " has no accessible name");
        const auto* label = qobject_cast<QLabel*>(widget);
        const QString text = widget->property("text").toString();
        const QKeySequence key = QKeySequence::mnemonic(text);
        if (key.isEmpty() || (!widget->inherits("QAbstractButton") && (label == nullptr || label->buddy() == nullptr)))
            continue;
        // Controls with identical text, as on two plots, may share a shortcut, which then alternates between them.
        if (keys.value(key, text) != text) defects.append("duplicate shortcut for " + keys[key] + " and " + text);
        keys[key] = text;
    }
    defects.removeDuplicates();
    return defects;
}

QImage takeScreenshot(QWidget& window)
{
    QImage picture = window.grab().toImage();
    QPainter painter(&picture);
    for (QWidget* above : {QApplication::activeModalWidget(), QApplication::activePopupWidget()}) {
        if (above == nullptr) continue;
        QRect place = above->rect();
        place.moveCenter(window.rect().center());
        painter.fillRect(window.rect(), QColor(0, 0, 0, 70));
        painter.drawPixmap(place, above->grab());
    }
    painter.end();
    return picture;
}

} // namespace sphygma::test
