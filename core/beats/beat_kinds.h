#pragma once

#include "core/signal/recording.h"
#include "core/signal/series.h"

namespace sphygma::beats {

enum class BeatKind : std::uint8_t {
    Normal,
    /// Of the usual shape, but early: from the atria, mostly.
    Premature,
    /// Of another shape: from the ventricles, mostly.
    Aberrant,
    /// In a stretch with movement, where neither can be told.
    Doubtful,
};

constexpr auto namesOf(BeatKind /*tag*/)
{
    return std::array{"normal", "premature", "aberrant", "doubtful"};
}

/// For each R peak. "Usual" is the shape of the beats around it that are not early, so a paced rhythm is normal.
std::vector<BeatKind> kindsOf(const Channel& ecg, SeriesView peaks);

} // namespace sphygma::beats
