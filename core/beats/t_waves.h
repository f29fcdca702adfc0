#pragma once

#include "core/signal/recording.h"

namespace sphygma::beats {

struct TWave {
    /// Of either sign.
    Seconds peak = 0;
    /// Where the tangent to its last flank meets the level before the QRS complex.
    Seconds end = 0;
};

/// Of the beat at `r`, which the next follows after `interval`. None if the line is flat there, or does not return.
std::optional<TWave> tWaveAfter(const Channel& ecg, Seconds r, Seconds interval);

} // namespace sphygma::beats
