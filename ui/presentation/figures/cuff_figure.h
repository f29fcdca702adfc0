#pragma once

#include "core/cuff/analysis.h"
#include "ui/presentation/figures/figure.h"

namespace sphygma::ui {

/// The curves behind a cuff reading, or behind its refusal. Without pulses there is only the pressure over time.
/// `singled` gets a marker of its own, if it was read off the ramp.
Figure cuffFigure(const cuff::Analysis& analysis, const QString& recordingName, cuff::Axis axis,
                  std::optional<cuff::Estimate> singled = std::nullopt);

/// Its three panels over time, with nothing in them yet.
Figure emptyCuffFigure();

} // namespace sphygma::ui
