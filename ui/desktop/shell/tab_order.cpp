#include "ui/desktop/shell/tab_order.h"

#include <QLayout>

namespace sphygma::ui {
namespace {

void collectLayoutWidgets(const QLayout* layout, QWidgetList& widgets)
{
    for (int i = 0; layout != nullptr && i < layout->count(); ++i) {
        QLayoutItem* item = layout->itemAt(i);
        if (item->widget() != nullptr) widgets.append(item->widget());
        collectLayoutWidgets(item->widget() != nullptr ? item->widget()->layout() : item->layout(), widgets);
    }
}

} // namespace

bool moveFocusInLayoutOrder(QWidget& root, bool forward)
{
    QWidgetList widgets;
    collectLayoutWidgets(root.layout(), widgets);
    if (!forward) std::ranges::reverse(widgets);
    QWidget* focused = root.window()->focusWidget();
    while (focused != nullptr && !widgets.contains(focused))
        focused = focused->parentWidget();
    const qsizetype from = widgets.indexOf(focused);
    for (qsizetype step = 1; step <= widgets.size(); ++step) {
        QWidget& next = *widgets[(from + step) % widgets.size()];
        if ((next.focusPolicy() & Qt::TabFocus) == 0 || next.focusProxy() != nullptr || !next.isVisible() ||
            !next.isEnabled())
            continue;
        // The style draws the focus ring only after a keyboard focus change.
        root.window()->setAttribute(Qt::WA_KeyboardFocusChange);
        next.setFocus(forward ? Qt::TabFocusReason : Qt::BacktabFocusReason);
        return true;
    }
    return false;
}

} // namespace sphygma::ui
