#pragma once

#include "core/beats/beat.h"
#include "core/beats/classes/beat_evidence.h"
#include "core/beats/classes/network.h"
#include "core/beats/classes/shape_groups.h"

#include <memory>

namespace sphygma::beats {

/// The beats of up to about a quarter of an hour, which are classified together.
struct ClassifiedBlock {
    /// The R peaks and the intervals that end at them, including some beats on either side of the block.
    Series peaks;
    Series intervals;
    /// One entry for each of those peaks. Its shape group is an index into `shapes`.
    std::vector<BeatEvidence> evidence;
    std::vector<MultileadQrs> shapes;
};

/// The classifier's result for a recording.
struct BeatClassification {
    /// One entry for each beat.
    std::vector<BeatEvidence> evidence;
    std::vector<std::shared_ptr<const ClassifiedBlock>> blocks;
};

/// Classifies each beat by its timing and by its waveform in all leads. `before` may be an earlier result for the same
/// leads and network. Its blocks are reused wherever the beats are still the same.
BeatClassification classifyByNetwork(std::span<const Channel* const> leads, std::span<const Beat> beats,
                                     const BeatNetwork& network, const BeatClassification* before = nullptr);

} // namespace sphygma::beats
