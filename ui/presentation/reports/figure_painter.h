#pragma once

#include "ui/presentation/figures/figure.h"
#include "ui/presentation/figures/palette.h"

#include <QRectF>

class QPainter;

namespace sphygma::ui {

/// Draws a figure with its heading and notes. Uses no widgets, so it can run on any thread.
void paintFigure(QPainter& painter, const QRectF& area, const Figure& figure, const Palette& palette);

/// Draws only the panels of a figure.
void paintPanels(QPainter& painter, const QRectF& area, const Figure& figure, const Palette& palette);

/// Draws the panels at the reduced size and in the colours of a report. Draws nothing if the figure has no panels.
void paintReportPanels(QPainter& painter, const QRectF& area, const Figure& figure);

} // namespace sphygma::ui
