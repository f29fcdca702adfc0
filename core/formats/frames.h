#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// WFDB and EDF store channels of different rates as frames of one duration, with a whole number of samples of each.
struct Frames {
    Hertz rate = 0;
    /// For each channel, its samples in one frame.
    std::vector<std::size_t> widths;
    /// Enough for the longest channel.
    std::size_t count = 0;

    std::size_t width() const;
    /// The same samples in frames that are `factor` times as long.
    Frames merged(std::size_t factor) const;
};

/// The shortest frame that fits all rates. Rates with no common measure are rounded to fit a long frame, which
/// `losses` tells.
Result<Frames> framesOf(const Recording& recording, Warnings& losses);

} // namespace sphygma::formats
