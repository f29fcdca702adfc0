#pragma once

#include "core/base/names.h"
#include "core/base/units.h"
#include "core/signal/curve.h"

#include <cstdint>

// Method 2 on one beat: the pulse PM falls into the corrected pulse PK and the reflected wave D.
namespace sphygma::reflection {

/// What counts as the maxima of a beat's spectrum.
enum class Maxima : std::uint8_t {
    /// Its harmonics. Padding adds side lobes between them, which hide some and pass for others.
    Harmonics,
    /// Every local maximum of the spectrum padded to 0.5 Hz, of the beat less its mean.
    Padded,
    /// The same with the mean left in, and the maximum at 0 Hz as the first.
    PaddedFromZero,
};

constexpr auto namesOf(Maxima /*tag*/)
{
    return std::array{"harmonics", "padded", "padded-from-zero"};
}

struct Rule {
    /// For q, from 2 to 3.5.
    double threshold = 2.8;
    Maxima maxima = Maxima::Harmonics;
};

struct Correction {
    /// The second maximum over the third.
    double q = 0;
    /// q lies above the threshold, which is taken for autonomic activation.
    bool activated = false;
    /// The highest frequency that PK keeps.
    Hertz cut = 0;
    /// The amplitudes in which the maxima were sought.
    Curve spectrum;
    /// PK, with a sample for each of the beat's.
    Series corrected;
    /// From the beat's start: PK's steepest rise, and D's after it.
    Seconds steepest = 0;
    std::optional<Seconds> reflected;
};

/// `beat` runs from a trough to the next, which is its last sample and not part of it. None if it has no three maxima.
std::optional<Correction> correct(SeriesView beat, Hertz rate, const Rule& rule);

} // namespace sphygma::reflection
