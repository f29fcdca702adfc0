#pragma once

#include "core/baroreflex/tachogram.h"
#include "core/signal/curve.h"

// The classic estimates of baroreflex sensitivity: the sequence method, the spectral transfer function and xBRS. All
// need beat-to-beat systolic pressures.
namespace sphygma::baroreflex {

/// The result of the sequence method.
struct SequenceResult {
    int lag = 0;
    /// The number of pressure ramps: runs of three or more beats in which the pressure rises, or falls, by at least 1
    /// mmHg per beat.
    std::size_t ramps = 0;
    /// The number of baroreflex sequences: parts of ramps in which the RR interval follows by at least 5 ms per beat,
    /// with a correlation of at least 0.85.
    std::size_t count = 0;
    /// The baroreflex effectiveness index, which is the fraction of ramps that contain a sequence. Empty if there is no
    /// ramp.
    std::optional<Fraction> effectiveness;
    /// The mean regression slope of the sequences. Empty if they have fewer than nine beats in total.
    std::optional<MsPerMmHg> gain;
    /// The beats whose pressures make up each sequence.
    std::vector<BeatRange> sequences = std::vector<BeatRange>(0);
};

SequenceResult computeSequenceMethod(const Tachogram& beats, std::optional<int> lag);

/// The transfer gain from systolic pressure to RR interval in one frequency band.
struct BandGain {
    /// The mean gain over the frequencies whose coherence exceeds 0.5. Empty if there are none.
    std::optional<MsPerMmHg> gain;
    /// The mean squared coherence over those frequencies, or the band's highest if there are none.
    Fraction coherence = 0;
};

/// The spectral baroreflex sensitivity in the LF and HF bands.
struct SpectralGain {
    BandGain low;
    BandGain high;
    /// The gain in ms/mmHg and the squared coherence over frequency, up to 0.5 Hz.
    std::optional<Curve> gainCurve = std::nullopt;
    std::optional<Curve> coherenceCurve = std::nullopt;
};

/// Returns nothing for less than about three minutes of data, because the coherence of a few segments is high by
/// chance.
std::optional<SpectralGain> computeSpectralGain(const Tachogram& beats);

/// Returns the cross-correlation baroreflex sensitivity (xBRS; Westerhof 2004): the geometric mean of the ratio of the
/// standard deviations, in the windows of 10 s in which the RR interval follows the pressure within 5 s.
std::optional<MsPerMmHg> computeXbrs(const Tachogram& beats);

} // namespace sphygma::baroreflex
