#pragma once

#include "core/beats/outline.h"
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

Outline outlineOfQrs(const Channel& ecg, Seconds peak);

/// For each R peak. "Usual" is the shape of the beats around it that are not early, so a paced rhythm is normal.
std::vector<BeatKind> kindsOf(std::span<const Outline> outlines, SeriesView peaks);

} // namespace sphygma::beats
