#pragma once

#include "ui/presentation/figures/figure.h"
#include "ui/presentation/figures/palette.h"

#include <QPen>
#include <QRectF>

class QPainter;

// The parts of a figure that look the same in the window and in an export.
namespace sphygma::ui {

inline constexpr int panelHeaderHeight = 30;
inline constexpr int plotFontPixels = 12;

QPen penOf(const Trace& trace, const Palette& palette);
QColor fillOf(const Trace& trace, const Palette& palette);

/// One dot or cross, in the painter's pen.
void drawScatterPoint(QPainter& painter, QPointF centre, Stroke stroke, const Palette& palette);

/// Maps a panel's values to the pixels of its area.
struct PanelFrame {
    QRectF area;
    Range x;
    Range y;

    QPointF pixelOf(QPointF point) const;
};

QColor tintOf(clinical::Severity severity, const Palette& palette);
/// The ink for words on that tint.
QColor inkOf(clinical::Severity severity, const Palette& palette);
double radiusOf(Stroke scatter);

/// Right of the panel, where there must be `zoneLabelWidth` of room.
inline constexpr int zoneLabelWidth = 92;
void drawZoneLabels(QPainter& painter, const PanelFrame& frame, const Panel& panel, const Palette& palette);

/// From the right end of `area`, for as far as there is room.
void drawLegend(QPainter& painter, const QRectF& area, const std::vector<Trace>& traces, const Palette& palette);

/// The title on the left and the legend on the right.
void drawPanelHeader(QPainter& painter, const QRectF& area, const Panel& panel, const Palette& palette);

/// The shade, the spreads, the markers' lines and the panel's points. The first panel also carries the markers' labels.
void drawMarks(QPainter& painter, const PanelFrame& frame, const Figure& figure, std::size_t panel,
               const Palette& palette);

/// Like "Time, s".
QString titleWithUnit(const QString& title, const QString& unit);

} // namespace sphygma::ui
