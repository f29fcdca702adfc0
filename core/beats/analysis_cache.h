#pragma once

#include "core/beats/beat_template.h"
#include "core/beats/respiration.h"

namespace sphygma::beats {

/// Intermediate results of a beat analysis, which the next analysis reuses wherever a correction has changed nothing.
struct AnalysisCache {
    /// One template for each beat.
    std::vector<BeatTemplate> outlines;
    /// The beat-to-beat series that respiration modulates.
    std::vector<BeatSeries> sways;
    RespirationWindows breathing;
};

} // namespace sphygma::beats
