#pragma once

#include "ui/presentation/figures/figure.h"
#include "ui/presentation/figures/palette.h"

#include <QRectF>

class QPainter;

namespace sphygma::ui {

/// Draws a figure with its heading and notes. Needs no widget, so it runs on any thread.
void paintFigure(QPainter& painter, const QRectF& area, const Figure& figure, const Palette& palette);

/// The panels alone.
void paintPanels(QPainter& painter, const QRectF& area, const Figure& figure, const Palette& palette);

/// The same in the size and the colours of a report. A figure with no panels leaves its place empty.
void paintSmallPanels(QPainter& painter, const QRectF& area, const Figure& figure);

} // namespace sphygma::ui
