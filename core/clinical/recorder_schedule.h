#pragma once

#include "core/base/units.h"

#include <span>

// What the times of an ambulatory recorder's attempts say about its schedule. Exports seldom state it.
namespace sphygma::clinical {

/// A measurement that was begun, whether or not it gave a reading.
struct Attempt {
    /// From any fixed moment, and by the clock on the wall.
    Seconds t = 0;
    Seconds ofDay = 0;
};

// The attempts are in order of time.

/// Whether they follow each other like those of a 24-hour recorder, even one that missed some, and unlike a diary's.
bool followRecorderSchedule(std::span<const Attempt> attempts);

/// The slots in which nothing was attempted: between the attempts, and after the last one if that came less than 24
/// hours after the first. 0 if the attempts show no schedule.
int countMissedSlots(std::span<const Attempt> attempts);

} // namespace sphygma::clinical
