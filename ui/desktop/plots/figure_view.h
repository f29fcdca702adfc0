#pragma once

#include "core/signal/curve.h"
#include "ui/presentation/figures/figure.h"

#include <QWidget>

class QCustomPlot;
class QCPAxisRect;

namespace sphygma::ui {

/// Displays the panels of a `Figure` on a common horizontal axis with QCustomPlot. The user can zoom, pan and read
/// values with the mouse or the keyboard.
class FigureView : public QWidget {
    Q_OBJECT

public:
    FigureView();

    void showFigure(Figure figure);
    /// Appends the new samples of `curve` to the first trace of the first panel, without redrawing the rest. Returns
    /// false, and changes nothing, if `curve` does not fit the current axis ranges.
    bool extendFirstTrace(const Curve& curve);
    void resetZoom();

    const Figure& figure() const { return m_figure; }
    AxisRange visibleRange() const { return m_visible; }

signals:
    /// `text` gives the values under the cursor. It is empty if there is no cursor.
    void readOutChanged(const QString& text);
    void zoomChanged(bool zoomed);
    /// `point` is in the data coordinates of the clicked panel. The Enter key gives the point of the first trace at the
    /// cursor.
    void clicked(QPointF point);

protected:
    /// Explains the abbreviations of the panel under the mouse in a tool tip.
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    class Overlay;

    void rebuild();
    QCPAxisRect* addPanel(const Panel& panel, bool last);
    void fillPanels();
    void setVisibleRange(AxisRange range);
    void zoomBy(double factor);
    std::optional<std::size_t> findPanelAt(QPoint pixel) const;
    void clickAt(QPointF pixel);
    void moveCursor(std::optional<double> position);

    QCustomPlot* m_plot;
    Overlay* m_overlay;
    Figure m_figure;
    std::vector<QCPAxisRect*> m_rects;
    AxisRange m_visible;
    std::optional<double> m_cursor;
    QPointF m_pressedAt;
};

} // namespace sphygma::ui
