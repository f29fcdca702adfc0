#pragma once

#include "core/trigger/oximetry.h"

// What `ScoringRules::First` computed. Reviews that were signed under those rules depend on it, so it must not change.
namespace sphygma::records {

/// A desaturation lies 3 points (or 4) or more below the mean of the 120 s before it, for 10 s or longer.
std::optional<trigger::Oximetry> scoreOximetryByMovingMean(std::span<const float> trace);

} // namespace sphygma::records
