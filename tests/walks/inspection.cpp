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

QStringList cutOffIn(const QTableView& table)
{
    QStringList texts;
    const QAbstractItemModel& model = *table.model();
    for (int column = 0; column < model.columnCount(); ++column) {
        if (table.isColumnHidden(column)) continue;
        const int width = table.columnWidth(column);
        if (table.horizontalHeader()->isVisible() && table.horizontalHeader()->sectionSizeHint(column) > width + 4)
            texts.append(model.headerData(column, Qt::Horizontal).toString());
        // A column that stretches holds notes of any length, whose tool tip shows them whole.
        if (table.horizontalHeader()->sectionResizeMode(column) == QHeaderView::Stretch && width > 200) continue;
        for (int row = 0; row < std::min(model.rowCount(), 12); ++row)
            if (const QModelIndex cell = model.index(row, column); table.sizeHintForIndex(cell).width() > width)
                texts.append(cell.data().toString());
    }
    if (table.horizontalHeader()->length() > table.viewport()->width() + 1) texts.append("the last column");
    return texts;
}

QStringList cutOffIn(const QWidget& part)
{
    const auto when = [](bool cut, const QString& text) {
        return cut && !text.isEmpty() ? QStringList(text) : QStringList();
    };
    const auto widthOf = [&part](const QString& text) { return part.fontMetrics().horizontalAdvance(text); };
    if (const auto* label = qobject_cast<const QLabel*>(&part)) {
        if (label->wordWrap()) return when(label->heightForWidth(part.width()) > part.height() + 2, label->text());
        // A path may be of any length.
        return when(label->sizeHint().width() > part.width() + 2 && !label->text().startsWith('/'), label->text());
    }
    if (const auto* button = qobject_cast<const QAbstractButton*>(&part))
        return when(part.sizeHint().width() > part.width() + 2 || part.sizeHint().height() > part.height() + 8,
                    button->text());
    if (const auto* list = qobject_cast<const QComboBox*>(&part))
        // So may a device's address.
        return when(widthOf(list->currentText()) > part.width() - 38 && !list->currentText().startsWith("sim:"),
                    list->currentText());
    if (const auto* number = qobject_cast<const QAbstractSpinBox*>(&part))
        return when(widthOf(number->text()) > part.width() - 18, number->text());
    if (const auto* line = qobject_cast<const QLineEdit*>(&part))
        return when(line->text().isEmpty() && widthOf(line->placeholderText()) > part.width() - 20,
                    line->placeholderText());
    const auto* table = qobject_cast<const QTableView*>(&part);
    return table != nullptr ? cutOffIn(*table) : QStringList();
}

/// Tab follows the layouts, and a control that stands in none would be out of its reach.
bool isOutsideTheLayouts(const QWidget& part)
{
    const bool control = (part.focusPolicy() & Qt::TabFocus) != 0 && part.focusProxy() == nullptr;
    return control && part.window()->inherits("QMainWindow") && part.parentWidget()->layout() == nullptr;
}

bool isNameless(QWidget& part)
{
    if (!part.isEnabled() || (part.focusPolicy() & Qt::TabFocus) == 0 || part.focusProxy() != nullptr) return false;
    const bool control = part.inherits("QAbstractButton") || part.inherits("QLineEdit") ||
                         part.inherits("QAbstractSpinBox") || part.inherits("QAbstractScrollArea") ||
                         part.inherits("QComboBox");
    const QAccessibleInterface* seen = QAccessible::queryAccessibleInterface(&part);
    return control && seen->text(QAccessible::Name).isEmpty() && seen->relations(QAccessible::Label).isEmpty();
}

} // namespace

QStringList flawsOf(const QWidget& window)
{
    QStringList flaws;
    QHash<QKeySequence, QString> keys;
    for (QWidget* part : window.findChildren<QWidget*>()) {
        if (!part->isVisible() || part->window() != &window) continue;
        const QString name = part->metaObject()->className() + (' ' + part->objectName());
        for (const QString& text : cutOffIn(*part))
            flaws.append(
                QString("%1 (%2 x %3) cuts off: %4").arg(name).arg(part->width()).arg(part->height()).arg(text));
        const QWidget* parent = part->parentWidget();
        const bool scrolls = qobject_cast<QAbstractScrollArea*>(parent->parentWidget()) != nullptr;
        if (!scrolls && !part->size().isEmpty() && !parent->rect().adjusted(-2, -2, 2, 2).contains(part->geometry()))
            flaws.append(name + " sticks out");
        if (isOutsideTheLayouts(*part)) flaws.append(name + " is out of Tab's reach");
        if (isNameless(*part)) flaws.append(name + " has no accessible name");
        const auto* label = qobject_cast<QLabel*>(part);
        const QString text = part->property("text").toString();
        const QKeySequence key = QKeySequence::mnemonic(text);
        if (key.isEmpty() || (!part->inherits("QAbstractButton") && (label == nullptr || label->buddy() == nullptr)))
            continue;
        // Twin plots share their key, which goes from one to the other.
        if (keys.value(key, text) != text) flaws.append("one key for " + keys[key] + " and " + text);
        keys[key] = text;
    }
    flaws.removeDuplicates();
    return flaws;
}

QImage pictureOf(QWidget& window)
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
