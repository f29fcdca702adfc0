#pragma once

#include "core/base/enum_names.h"
#include "core/base/units.h"
#include "core/signal/curve.h"

#include <cstdint>

// Reflected-wave correction of one beat: the measured pulse PM is split into the corrected pulse PK and the reflected
// wave D.
namespace sphygma::reflection {

/// Defines which points of a beat's spectrum count as its maxima.
enum class SpectralPeakMode : std::uint8_t {
    /// The beat's harmonics. Zero padding would add side lobes between them, which hide some harmonics and mimic
    /// others.
    Harmonics,
    /// Every local maximum of the spectrum, after removing the mean and zero-padding to a resolution of 0.5 Hz.
    Padded,
    /// Like `Padded`, but the mean is kept and the maximum at 0 Hz counts as the first.
    PaddedFromZero,
};

constexpr auto namesOf(SpectralPeakMode /*tag*/)
{
    return std::array{"harmonics", "padded", "padded-from-zero"};
}

/// The settings that choose the cutoff frequency of the reflected-wave correction.
struct CorrectionOptions {
    /// The threshold for q, from 2 to 3.5.
    double threshold = 2.8;
    SpectralPeakMode maxima = SpectralPeakMode::Harmonics;
};

/// One pulse after its reflected wave has been filtered out, with the spectrum and cutoff frequency that were used.
struct BeatCorrection {
    /// The ratio of the second spectral maximum to the third.
    double q = 0;
    /// Whether q is above the threshold, which is interpreted as autonomic activation.
    bool activated = false;
    /// The cutoff: the highest frequency that the corrected pulse keeps.
    Hertz cut = 0;
    /// The amplitude spectrum that was searched for the maxima.
    Curve spectrum;
    /// The corrected pulse PK, with one sample for each sample of the beat.
    Series corrected;
    /// The times of PK's steepest rise and of the following steepest rise of D, from the start of the beat.
    Seconds steepest = 0;
    std::optional<Seconds> reflected;
};

/// Corrects a beat by truncating its DFT after the second or third maximum. `beat` runs from one trough to the next,
/// which is its last sample and is not part of the beat. Returns nothing if the spectrum has fewer than three maxima.
std::optional<BeatCorrection> correctBeat(SeriesView beat, Hertz rate, const CorrectionOptions& rule);

} // namespace sphygma::reflection
