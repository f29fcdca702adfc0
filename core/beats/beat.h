#pragma once

#include "core/beats/beat_kinds.h"
#include "core/beats/t_waves.h"

#include <optional>

namespace sphygma::beats {

/// One heartbeat in the ECG, with its classification, its T wave and its pulse.
struct Beat {
    /// The time of the R peak.
    Seconds r = 0;
    BeatKind kind = BeatKind::Normal;
    /// The RR interval from the previous beat. Empty for the first beat, and after a segment that hides beats.
    std::optional<Seconds> interval;
    std::optional<TWave> t;
    /// The index of the beat's pulse, and the pulse arrival time (PAT) from the R peak to the pulse foot. Both are
    /// empty during motion artefacts.
    std::optional<std::size_t> pulse;
    std::optional<Seconds> arrival;
    /// Beats whose QRS complexes look alike have the same number.
    std::size_t shapeGroup = 0;
};

/// Returns the interval that ends at each beat, or NaN where it is unknown.
inline Series listIntervals(std::span<const Beat> beats)
{
    return toSeries(beats, [](const Beat& beat) { return beat.interval.value_or(missing); });
}

} // namespace sphygma::beats
