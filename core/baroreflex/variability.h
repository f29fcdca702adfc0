#pragma once

#include "core/baroreflex/tachogram.h"
#include "core/signal/curve.h"

namespace sphygma::baroreflex {

/// Heart-rate variability, of normal intervals only. No difference is taken across a beat that is left out.
struct Variability {
    Milliseconds meanInterval = 0;
    Milliseconds sdnn = 0;
    Milliseconds rmssd = 0;
    double pnn50Percent = 0;
    /// The Poincaré plot's spread across its diagonal, and along it.
    Milliseconds sd1 = 0;
    Milliseconds sd2 = 0;
    /// The SD of the means of five minutes, and the mean of their SDs. They need half an hour.
    std::optional<Milliseconds> sdann;
    std::optional<Milliseconds> sdnnIndex;
    /// They need an unbroken stretch of 256, 120 and 60 s.
    std::optional<SquareMs> veryLow;
    std::optional<SquareMs> low;
    std::optional<SquareMs> high;
    /// In ms² per hertz, up to 0.5 Hz. Empty without `high`.
    Curve density;

    PerMinute heartRate() const { return 60'000 / meanInterval; }
    std::optional<double> lowOverHigh() const;
};

/// None for fewer than 30 pairs of neighbouring normal intervals.
std::optional<Variability> variabilityOf(const Tachogram& beats);

} // namespace sphygma::baroreflex
