#pragma once

#include "ui/presentation/figures/decorations.h"

namespace sphygma::ui {

inline constexpr double tickLabelWidth = 40;

/// Draws a panel's grid lines and y tick labels. If `labelX` is set, also draws the x tick labels below the panel.
void drawGrid(QPainter& painter, const PanelFrame& frame, const Figure& figure, bool labelX, const Palette& palette);

} // namespace sphygma::ui
