#include "ui/desktop/help/abbreviation_tool_tips.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/abbreviations.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QHeaderView>
#include <QHelpEvent>
#include <QToolTip>

namespace sphygma::ui {
namespace {

/// Returns the text that `widget` shows at `position`.
QString findTextAt(const QWidget& widget, QPoint position)
{
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) return label->text();
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) return button->text().remove(u'&');
    if (const auto* comboBox = qobject_cast<const QComboBox*>(&widget)) return comboBox->currentText();
    // An item view receives its mouse events through its viewport.
    const auto* view = qobject_cast<const QAbstractItemView*>(widget.parent());
    if (view == nullptr || view->viewport() != &widget || view->model() == nullptr) return {};
    if (const auto* header = qobject_cast<const QHeaderView*>(view))
        return view->model()->headerData(header->logicalIndexAt(position), header->orientation()).toString();
    return view->indexAt(position).data().toString();
}

} // namespace

bool AbbreviationToolTips::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::ToolTip) return false;
    auto* widget = qobject_cast<QWidget*>(watched);
    if (widget == nullptr || !widget->toolTip().isEmpty()) return false;
    const auto& request = static_cast<const QHelpEvent&>(*event);
    const QString text = findTextAt(*widget, request.pos());
    const QStringList explanations = Abbreviations::explain(text, Abbreviations::Context::Text);
    if (explanations.isEmpty()) return false;
    // The text itself comes first, because the widget may have had to shorten it.
    QToolTip::showText(request.globalPos(), toPlainToolTip(text + QStringLiteral("\n\n") + explanations.join(u'\n')),
                       widget);
    return true;
}

} // namespace sphygma::ui
