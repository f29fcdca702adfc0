#pragma once

#include "core/cuff/analysis.h"
#include "ui/presentation/figures/figure.h"

namespace sphygma::ui {

/// Plots the cuff pressure of a running measurement with the waveforms of the latest interim analysis, if any. The axes
/// leave room for further data, and no pressure values are marked.
Figure makeLiveCuffFigure(const Curve& pressure, const cuff::CuffAnalysis* live);

} // namespace sphygma::ui
