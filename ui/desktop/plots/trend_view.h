#pragma once

#include "ui/presentation/figures/decorations.h"
#include "ui/presentation/figures/trend_figure.h"

#include <QGraphicsView>

class QChart;

namespace sphygma::ui {

/// Displays a patient's blood pressure and pulse trend with Qt Charts: one chart for each panel, on a common time axis.
class TrendView : public QGraphicsView {
    Q_OBJECT

public:
    TrendView();

    /// Null clears the view.
    void showTrend(std::shared_ptr<const TrendFigure> trend);
    /// Draws a ring around the points of this reading.
    void highlightReading(std::optional<records::ReadingKey> reading);
    /// Returns the pixel of the systolic point of `reading`, which must belong to the trend.
    QPoint mapToPixel(const records::Reading& reading) const;

signals:
    /// `reading` is null when the pointer is not over a reading.
    void hovered(const sphygma::records::Reading* reading);
    void clicked(sphygma::records::ReadingKey reading);

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void rebuild();
    void layOutCharts();
    PanelFrame panelFrame(std::size_t panel) const;
    const records::Reading* findReadingNear(QPointF pixel) const;
    void setHoveredReading(const records::Reading* reading);

    std::shared_ptr<const TrendFigure> m_trend;
    std::vector<QChart*> m_charts;
    const records::Reading* m_highlighted = nullptr;
    const records::Reading* m_hovered = nullptr;
};

} // namespace sphygma::ui
