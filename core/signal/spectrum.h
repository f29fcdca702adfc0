#pragma once

#include "core/base/units.h"
#include "core/signal/curve.h"

#include <complex>

namespace sphygma {

using Spectrum = std::vector<std::complex<double>>;

/// The DFT from 0 Hz to half the rate, of the signal padded with zeros to `size`, which is a multiple of 4.
Spectrum fourier(SeriesView signal, std::size_t size);

/// Welch's method for two signals. Each segment loses its straight trend, and gets a Hann window.
class Welch {
public:
    Welch(Hertz rate, Seconds segment);

    /// Covers an unbroken stretch from end to end, with segments that overlap by half or more. One that is shorter than
    /// a segment is passed over.
    void add(SeriesView input, SeriesView output);
    void add(SeriesView signal) { add(signal, signal); }
    std::size_t segments() const { return m_segments; }

    // All are functions of frequency, and need a segment.
    /// Of the output: its square per hertz, one-sided.
    Curve density() const;
    /// The output's amplitude for one unit of the input.
    Curve gain() const;
    /// Squared, from 0 to 1.
    Curve coherence() const;

private:
    Spectrum transform(SeriesView segment) const;
    template <typename ValueAt>
    Curve curveOf(const ValueAt& valueAt) const;

    Hertz m_rate;
    Series m_window;
    std::size_t m_size;
    std::size_t m_segments = 0;
    Series m_inputPower;
    Series m_outputPower;
    Spectrum m_crossPower;
};

struct Band {
    Hertz from = 0;
    Hertz to = 0;

    bool holds(Hertz frequency) const { return frequency >= from && frequency < to; }
};

double powerIn(const Curve& density, Band band);

} // namespace sphygma
