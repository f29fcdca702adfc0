#pragma once

#include "ui/presentation/figures/decorations.h"

namespace sphygma::ui {

inline constexpr double tickLabelWidth = 40;

/// A panel's lines, with their values left of it, and with `labelX` those of the shared axis below it.
void drawGrid(QPainter& painter, const PanelFrame& frame, const Figure& figure, bool labelX, const Palette& palette);

} // namespace sphygma::ui
