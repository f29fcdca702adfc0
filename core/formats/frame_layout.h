#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// The frame layout of a recording. WFDB and EDF store channels of different rates in frames of equal duration, each of
/// which holds a whole number of samples of every channel.
struct FrameLayout {
    Hertz rate = 0;
    /// The number of samples per frame for each channel.
    std::vector<std::size_t> widths;
    /// The number of frames, which is enough for the longest channel.
    std::size_t count = 0;

    std::size_t samplesPerFrame() const;
    /// Returns the layout of the same samples in frames that are `factor` times as long.
    FrameLayout merged(std::size_t factor) const;

    // These are the names that the first release used.
    [[deprecated("Use samplesPerFrame.")]] std::size_t width() const { return samplesPerFrame(); }
};

/// Finds the shortest frame that fits all sampling rates. Rates without a common divisor are rounded to fit a long
/// frame, and this is reported in `losses`.
Result<FrameLayout> computeFrameLayout(const Recording& recording, Warnings& losses);

} // namespace sphygma::formats
