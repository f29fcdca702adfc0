#pragma once

#include "core/baroreflex/tachogram.h"
#include "core/signal/curve.h"

namespace sphygma::baroreflex {

/// Time-domain and frequency-domain heart rate variability (HRV) of the NN intervals. No successive difference is taken
/// across an excluded beat.
struct HeartRateVariability {
    Milliseconds meanInterval = 0;
    Milliseconds sdnn = 0;
    Milliseconds rmssd = 0;
    double pnn50Percent = 0;
    /// The standard deviations of the Poincaré plot across and along its line of identity.
    Milliseconds sd1 = 0;
    Milliseconds sd2 = 0;
    /// The standard deviation of the five-minute means, and the mean of the five-minute standard deviations. Both need
    /// half an hour of data.
    std::optional<Milliseconds> sdann;
    std::optional<Milliseconds> sdnnIndex;
    /// The VLF, LF and HF powers. They need an uninterrupted segment of 256, 120 and 60 s respectively.
    std::optional<SquareMs> veryLow;
    std::optional<SquareMs> low;
    std::optional<SquareMs> high;
    /// The power spectral density in ms²/Hz, up to 0.5 Hz. Empty if `high` is empty.
    Curve density;

    PerMinute heartRate() const { return 60'000 / meanInterval; }
    std::optional<double> lfHfRatio() const;

    // These are the names that the first release used.
    [[deprecated("Use lfHfRatio.")]] std::optional<double> lowOverHigh() const { return lfHfRatio(); }
};

/// Returns nothing if there are fewer than 30 pairs of successive NN intervals.
std::optional<HeartRateVariability> computeHrv(const Tachogram& beats);

} // namespace sphygma::baroreflex
