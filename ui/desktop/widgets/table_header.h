#pragma once

#include <QHeaderView>

namespace sphygma::ui {

/// Draws a small sort arrow right after the title, pointing up for ascending. Qt's own arrow stands at the column's far
/// edge, beside the next title, and needs more width than the narrow columns have.
class TableHeader : public QHeaderView {
public:
    explicit TableHeader(QWidget* parent);

    /// The width that a column needs for its title and the arrow.
    static int widthForTitle(const QString& title);

protected:
    void paintSection(QPainter* painter, const QRect& rect, int column) const override;
};

} // namespace sphygma::ui
