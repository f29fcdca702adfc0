#pragma once

#include "ui/presentation/figures/decorations.h"

namespace sphygma::ui {

/// Draws a dense trace as a min-max envelope: each pixel column is filled from its lowest to its highest value. The
/// pixels are written row by row, which is many times faster than drawing vertical lines.
void drawMinMaxEnvelope(QPainter& painter, const PanelFrame& frame, const PlotTrace& trace, const QColor& colour);

} // namespace sphygma::ui
