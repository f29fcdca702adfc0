#pragma once

#include "core/cuff/analysis.h"
#include "ui/presentation/figures/figure.h"

namespace sphygma::ui {

/// Plots the waveforms from which a cuff reading was computed or rejected. If no pulses were detected, the figure holds
/// only the pressure over time. The `highlighted` estimate gets its own marker if it was read from the pressure ramp.
Figure makeCuffFigure(const cuff::CuffAnalysis& analysis, const QString& recordingName, cuff::RampAxis axis,
                      std::optional<cuff::EstimateId> highlighted = std::nullopt);

/// Returns the three panels of the cuff figure on a time axis, without data.
Figure makeEmptyCuffFigure();

} // namespace sphygma::ui
