#include "ui/desktop/shell/tab_order.h"

#include <QLayout>

namespace sphygma::ui {
namespace {

void gatherWidgets(const QLayout* layout, QWidgetList& widgets)
{
    for (int i = 0; layout != nullptr && i < layout->count(); ++i) {
        QLayoutItem* item = layout->itemAt(i);
        if (item->widget() != nullptr) widgets.append(item->widget());
        gatherWidgets(item->widget() != nullptr ? item->widget()->layout() : item->layout(), widgets);
    }
}

} // namespace

bool moveFocusIn(QWidget& whole, bool forward)
{
    QWidgetList widgets;
    gatherWidgets(whole.layout(), widgets);
    if (!forward) std::ranges::reverse(widgets);
    QWidget* focused = whole.window()->focusWidget();
    while (focused != nullptr && !widgets.contains(focused))
        focused = focused->parentWidget();
    const qsizetype from = widgets.indexOf(focused);
    for (qsizetype step = 1; step <= widgets.size(); ++step) {
        QWidget& next = *widgets[(from + step) % widgets.size()];
        if ((next.focusPolicy() & Qt::TabFocus) == 0 || next.focusProxy() != nullptr || !next.isVisible() ||
            !next.isEnabled())
            continue;
        // The style draws a ring only after a move by the keyboard.
        whole.window()->setAttribute(Qt::WA_KeyboardFocusChange);
        next.setFocus(forward ? Qt::TabFocusReason : Qt::BacktabFocusReason);
        return true;
    }
    return false;
}

} // namespace sphygma::ui
