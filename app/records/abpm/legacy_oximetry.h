#pragma once

#include "core/trigger/oximetry.h"

// The oximetry scoring of `ScoringRules::First`. ABPM reports signed under those rules depend on it, so it must not
// change.
namespace sphygma::records {

/// Counts a desaturation when SpO2 stays at least 3 (or 4) percentage points below the mean of the preceding 120 s for
/// 10 s or longer. The `trace` has one value per second.
std::optional<trigger::OximetrySummary> scoreOximetryByMovingMean(std::span<const float> trace);

} // namespace sphygma::records
