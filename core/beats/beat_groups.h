#pragma once

#include "core/beats/beat.h"

namespace sphygma::beats {

/// The beats that have one class and look alike, which a user reviews and relabels together.
struct BeatGroup {
    BeatKind kind = BeatKind::Normal;
    std::size_t shapeGroup = 0;
    /// The times of the R peaks, in ascending order.
    Series times;
};

/// Returns the groups of class V, S, Q and N, in that order. Within a class, the largest group comes first.
std::vector<BeatGroup> groupBeats(std::span<const Beat> beats);

} // namespace sphygma::beats
