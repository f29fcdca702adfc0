#include "ui/desktop/widgets/table_header.h"

#include "ui/desktop/widgets/style.h"

#include <QPainter>

namespace sphygma::ui {

TableHeader::TableHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent)
{
    setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    setSortIndicatorClearable(true);
    setSortIndicator(-1, Qt::AscendingOrder);
}

int TableHeader::widthForTitle(const QString& title)
{
    return QFontMetrics(makeFont(12)).horizontalAdvance(title) + 16;
}

void TableHeader::paintSection(QPainter* painter, const QRect& rect, int column) const
{
    painter->save();
    QHeaderView::paintSection(painter, rect, column);
    painter->restore();
    if (column != sortIndicatorSection()) return;

    constexpr double halfWidth = 4;
    const int width = std::min(widthForTitle(model()->headerData(column, Qt::Horizontal).toString()), rect.width());
    const QPointF centre(rect.left() + width - halfWidth - 2, QRectF(rect).center().y());
    const double tip = sortIndicatorOrder() == Qt::AscendingOrder ? -3 : 3;
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(Qt::NoPen);
    painter->setBrush(themePalette(currentTheme()).accent);
    painter->drawPolygon(QPolygonF({{0, tip}, {halfWidth, -tip}, {-halfWidth, -tip}}).translated(centre));
    painter->restore();
}

} // namespace sphygma::ui
