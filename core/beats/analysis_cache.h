#pragma once

#include "core/beats/beat_template.h"
#include "core/beats/respiration.h"

#include <memory>

namespace sphygma::beats {

struct BeatClassification;

/// Intermediate results of a beat analysis, which the next analysis reuses wherever a correction has changed nothing.
struct AnalysisCache {
    /// This member is no longer filled. It remains for programs that were written for the first release.
    std::vector<BeatTemplate> outlines;
    /// The beat-to-beat series that respiration modulates.
    std::vector<BeatSeries> sways;
    RespirationWindows breathing;
    std::shared_ptr<const BeatClassification> classification = nullptr;
};

} // namespace sphygma::beats
