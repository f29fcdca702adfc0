#pragma once

#include "core/baroreflex/tachogram.h"

// The two classic measures of the baroreflex. Both need the beats' systolic pressures.
namespace sphygma::baroreflex {

struct Sequences {
    int lag = 0;
    /// Runs of three beats or more in which the pressure rises, or falls, by 1 mmHg a beat.
    std::size_t ramps = 0;
    /// Those parts of them in which the interval follows by 5 ms a beat, with a correlation of 0.85.
    std::size_t count = 0;
    /// The share of the ramps that hold a sequence. None without a ramp.
    std::optional<Fraction> effectiveness;
    /// The mean of their slopes. None if they have fewer than nine beats in all.
    std::optional<MsPerMmHg> gain;
};

Sequences sequencesOf(const Tachogram& beats, std::optional<int> lag);

struct BandGain {
    /// The mean over the frequencies with a coherence above 0.5. None if there are none.
    std::optional<MsPerMmHg> gain;
    /// Squared: the mean over those frequencies, or else the band's highest.
    Fraction coherence = 0;
};

struct SpectralGain {
    BandGain low;
    BandGain high;
};

/// None for less than about three minutes: the coherence of a few segments is high by chance.
std::optional<SpectralGain> spectralGainOf(const Tachogram& beats);

} // namespace sphygma::baroreflex
