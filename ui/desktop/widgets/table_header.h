#pragma once

#include <QHeaderView>

namespace sphygma::ui {

/// A header view that draws a small sort arrow right after the title, pointing up for ascending order. Qt's own arrow
/// sits at the far edge of the column, next to the following title, and is too wide for the narrow columns.
class TableHeader : public QHeaderView {
public:
    explicit TableHeader(QWidget* parent);

    /// The width that a column needs for its title and the arrow.
    static int widthForTitle(const QString& title);

protected:
    void paintSection(QPainter* painter, const QRect& rect, int column) const override;
};

} // namespace sphygma::ui
