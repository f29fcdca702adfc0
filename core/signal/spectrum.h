#pragma once

#include "core/base/units.h"
#include "core/signal/curve.h"

#include <complex>

namespace sphygma {

using Spectrum = std::vector<std::complex<double>>;

/// Computes the one-sided FFT, from 0 Hz to the Nyquist frequency, of the signal zero-padded to `size`, which must be a
/// multiple of 4.
Spectrum realFft(SeriesView signal, std::size_t size);

/// Estimates the power spectral density, transfer gain and coherence of two signals by Welch's method. Each segment is
/// linearly detrended and multiplied by a Hann window.
class WelchEstimator {
public:
    WelchEstimator(Hertz rate, Seconds segment);

    /// Adds a gapless pair of signals, covering them completely with segments that overlap by 50 % or more. Signals
    /// shorter than one segment are ignored.
    void add(SeriesView input, SeriesView output);
    void add(SeriesView signal) { add(signal, signal); }
    std::size_t segmentCount() const { return m_segments; }

    // The results are functions of frequency, and need at least one segment.
    /// Returns the one-sided power spectral density of the output, in its unit squared per hertz.
    Curve density() const;
    /// Returns the magnitude of the transfer function from the input to the output.
    Curve gain() const;
    /// Returns the magnitude-squared coherence, from 0 to 1.
    Curve coherence() const;

    // These are the names that the first release used.
    [[deprecated("Use segmentCount.")]] std::size_t segments() const { return segmentCount(); }

private:
    Spectrum transform(SeriesView segment) const;
    template <typename ValueAt>
    Curve makeCurve(const ValueAt& valueAt) const;

    Hertz m_rate;
    Series m_window;
    std::size_t m_fftSize;
    std::size_t m_segments = 0;
    Series m_inputPower;
    Series m_outputPower;
    Spectrum m_crossPower;
};

/// A half-open range of frequencies.
struct FrequencyBand {
    Hertz from = 0;
    Hertz to = 0;

    bool contains(Hertz frequency) const { return frequency >= from && frequency < to; }

    // These are the names that the first release used.
    [[deprecated("Use contains.")]] bool holds(Hertz frequency) const { return contains(frequency); }
};

/// Integrates a power spectral density over a band.
double bandPower(const Curve& density, FrequencyBand band);

} // namespace sphygma
