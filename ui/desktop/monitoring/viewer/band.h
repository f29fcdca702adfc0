#pragma once

#include "ui/presentation/figures/decorations.h"

namespace sphygma::ui {

/// Where the samples crowd, a line fills each column from its lowest point to its highest. Set row by row, that is
/// many times quicker than drawn up and down.
void drawBand(QPainter& painter, const PanelFrame& frame, const Trace& trace, const QColor& colour);

} // namespace sphygma::ui
