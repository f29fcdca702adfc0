#pragma once

#include "core/cuff/analysis.h"
#include "ui/presentation/figures/figure.h"

namespace sphygma::ui {

/// The cuff's pressure up to now, under it the curves of the latest live analysis, and room to grow. No values.
Figure liveFigure(const Curve& pressure, const cuff::Analysis* live);

} // namespace sphygma::ui
