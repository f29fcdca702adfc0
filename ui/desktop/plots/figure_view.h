#pragma once

#include "core/signal/curve.h"
#include "ui/presentation/figures/figure.h"

#include <QWidget>

class QCustomPlot;
class QCPAxisRect;

namespace sphygma::ui {

/// Shows a figure's panels on one horizontal axis, to be zoomed, moved and read with the mouse or the keyboard.
class FigureView : public QWidget {
    Q_OBJECT

public:
    FigureView();

    void showFigure(Figure figure);
    /// Lengthens the first curve of the first panel, and draws nothing else again. False, with nothing changed, if
    /// `whole` would not fit the scales.
    bool lengthen(const Curve& whole);
    void resetZoom();

    const Figure& figure() const { return m_figure; }
    Range visibleRange() const { return m_visible; }

signals:
    /// The values under the cursor, in words. Empty when there is no cursor.
    void readOutChanged(const QString& text);
    void zoomChanged(bool zoomed);
    /// In the values of the panel that was hit. Enter gives the cursor's place on the first curve.
    void clicked(QPointF place);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    class Overlay;

    void rebuild();
    QCPAxisRect* addPanel(const Panel& panel, bool last);
    void fillPanels();
    void setVisibleRange(Range range);
    void zoomBy(double factor);
    void clickAt(QPointF pixel);
    void moveCursor(std::optional<double> position);

    QCustomPlot* m_plot;
    Overlay* m_overlay;
    Figure m_figure;
    std::vector<QCPAxisRect*> m_rects;
    Range m_visible;
    std::optional<double> m_cursor;
    QPointF m_pressedAt;
};

} // namespace sphygma::ui
