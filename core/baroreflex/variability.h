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
    /// These are empty if there are too few intervals for them, and in studies that were stored by the first release.
    std::optional<double> triangularIndex = std::nullopt;
    std::optional<Milliseconds> tinn = std::nullopt;
    std::optional<double> dfaAlpha1 = std::nullopt;
    std::optional<double> dfaAlpha2 = std::nullopt;
    std::optional<double> sampleEntropy = std::nullopt;
    std::optional<double> approximateEntropy = std::nullopt;
    std::optional<Milliseconds> decelerationCapacity = std::nullopt;
    /// The means of SDNN and RMSSD over periods of about five minutes, without detrending, as reference values have
    /// them.
    std::optional<Milliseconds> shortTermSdnn = std::nullopt;
    std::optional<Milliseconds> shortTermRmssd = std::nullopt;

    PerMinute heartRate() const { return 60'000 / meanInterval; }
    std::optional<double> lfHfRatio() const;
    std::optional<SquareMs> totalPower() const;
    /// The LF and the HF power in normalised units, which are percentages of their sum.
    std::optional<Percent> normalisedLow() const;
    std::optional<Percent> normalisedHigh() const;

    // These are the names that the first release used.
    [[deprecated("Use lfHfRatio.")]] std::optional<double> lowOverHigh() const { return lfHfRatio(); }
};

/// Returns nothing if there are fewer than 30 pairs of successive NN intervals.
std::optional<HeartRateVariability> computeHrv(const Tachogram& beats);

/// Does the same after removing the trend below about 0.035 Hz by the smoothness priors method (Tarvainen 2002).
std::optional<HeartRateVariability> computeDetrendedHrv(const Tachogram& beats);

} // namespace sphygma::baroreflex
