#pragma once

#include "ui/presentation/figures/decorations.h"
#include "ui/presentation/figures/trend_figure.h"

#include <QGraphicsView>

class QChart;

namespace sphygma::ui {

/// A trend in the window: a chart for each panel, on one time axis.
class TrendView : public QGraphicsView {
    Q_OBJECT

public:
    TrendView();

    /// Null for none.
    void showTrend(std::shared_ptr<const Trend> trend);
    /// Rings a reading's points.
    void mark(std::optional<records::ReadingKey> reading);
    /// Where the systolic point of one of the trend's readings is.
    QPoint pixelOf(const records::Reading& reading) const;

signals:
    /// Null when the pointer is on none.
    void pointedAt(const sphygma::records::Reading* reading);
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
    void arrange();
    PanelFrame frameOf(std::size_t panel) const;
    const records::Reading* readingNear(QPointF pixel) const;
    void pointAt(const records::Reading* reading);

    std::shared_ptr<const Trend> m_trend;
    std::vector<QChart*> m_charts;
    const records::Reading* m_marked = nullptr;
    const records::Reading* m_pointedAt = nullptr;
};

} // namespace sphygma::ui
