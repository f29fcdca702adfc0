#pragma once

#include "ui/presentation/figures/trend_figure.h"

namespace sphygma::ui {

/// Plots NEWS2, SpO2, respiratory rate, temperature and weight on the time axis of `trend`. Only what was recorded in
/// that period gets a panel.
Figure makeVitalSignsFigure(const records::PatientChart& chart, const TrendFigure& trend);

} // namespace sphygma::ui
