#pragma once

#include "core/base/units.h"

#include <span>

// Infers an ABPM recorder's schedule from the times of its measurement attempts, because exports seldom state it.
namespace sphygma::clinical {

/// A measurement that was started, whether or not it gave a reading.
struct RecorderAttempt {
    /// `t` counts from an arbitrary fixed moment; `ofDay` is the local time in seconds since midnight.
    Seconds t = 0;
    Seconds ofDay = 0;
};

// In both functions, the attempts must be in time order.

/// Returns whether the attempts are spaced like those of an ABPM recorder, even one that missed some, and unlike a home
/// diary.
bool matchesRecorderSchedule(std::span<const RecorderAttempt> attempts);

/// Counts the scheduled slots without an attempt: between the attempts, and after the last one if that came less than
/// 24 hours after the first. Returns 0 if no schedule can be inferred.
int countMissedSlots(std::span<const RecorderAttempt> attempts);

} // namespace sphygma::clinical
