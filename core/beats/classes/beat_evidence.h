#pragma once

#include "core/beats/beat_kinds.h"

namespace sphygma::beats {

/// What the classifier has found about one beat, before the rhythm as a whole is considered.
struct BeatEvidence {
    /// The most probable class, and its probability.
    BeatKind kind = BeatKind::Normal;
    float probability = 0;
    /// See `BeatMorphology::atrialClarity` and `BeatFeatureTable::ectopicPWaves`.
    float atrialClarity = 0;
    float ectopicPWave = 0;
    std::size_t shapeGroup = 0;
};

} // namespace sphygma::beats
