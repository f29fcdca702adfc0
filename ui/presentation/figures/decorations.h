#pragma once

#include "ui/presentation/figures/figure.h"
#include "ui/presentation/figures/palette.h"

#include <QPen>
#include <QRectF>

class QPainter;

// Drawing helpers for the parts of a figure that look the same on screen and in an exported file.
namespace sphygma::ui {

inline constexpr int panelHeaderHeight = 30;
inline constexpr int plotFontPixels = 12;

QPen tracePen(const PlotTrace& trace, const Palette& palette);
QColor traceFillColor(const PlotTrace& trace, const Palette& palette);

/// Draws one scatter symbol with the painter's current pen.
void drawScatterPoint(QPainter& painter, QPointF centre, TraceStyle stroke, const Palette& palette);

/// Maps the data coordinates of a panel to the pixels of its plot area.
struct PanelFrame {
    QRectF area;
    AxisRange x;
    AxisRange y;

    QPointF mapToPixel(QPointF point) const;
};

QColor severityBackgroundColor(clinical::Severity severity, const Palette& palette);
/// Returns the colour of text drawn on `severityBackgroundColor`.
QColor severityTextColor(clinical::Severity severity, const Palette& palette);
double scatterRadius(TraceStyle scatter);

/// The width in pixels that `drawZoneLabels` needs to the right of the panel.
inline constexpr int zoneLabelWidth = 92;
void drawZoneLabels(QPainter& painter, const PanelFrame& frame, const Panel& panel, const Palette& palette);

/// Draws the legend entries from the right edge of `area` leftwards, and omits those that do not fit.
void drawLegend(QPainter& painter, const QRectF& area, const std::vector<PlotTrace>& traces, const Palette& palette);

/// Draws the panel's title on the left and its legend on the right.
void drawPanelHeader(QPainter& painter, const QRectF& area, const Panel& panel, const Palette& palette);

/// Draws the shaded ranges, error bands and bars, marker lines and highlighted points of one panel. The marker labels
/// are drawn in the first panel only.
void drawAnnotations(QPainter& painter, const PanelFrame& frame, const Figure& figure, std::size_t panel,
                     const Palette& palette);

/// Returns an axis title such as "Time, s".
QString titleWithUnit(const QString& title, const QString& unit);

} // namespace sphygma::ui
