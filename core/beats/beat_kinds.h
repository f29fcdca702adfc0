#pragma once

#include "core/beats/beat_template.h"
#include "core/signal/recording.h"
#include "core/signal/series.h"

namespace sphygma::beats {

enum class BeatKind : std::uint8_t {
    Normal = 0,
    /// The beat has the normal QRS morphology but comes early. It is usually of atrial origin.
    Premature = 1,
    /// The beat has a different QRS morphology. It is usually of ventricular origin.
    Aberrant = 2,
    /// The beat lies in a motion artefact, where it cannot be classified.
    LowConfidence = 3,
    Doubtful [[deprecated("Use LowConfidence.")]] = LowConfidence,
};

constexpr auto namesOf(BeatKind /*tag*/)
{
    return std::array{"normal", "premature", "aberrant", "doubtful"};
}

BeatTemplate extractQrsTemplate(const Channel& ecg, Seconds peak);

/// Classifies each beat by template matching and by its timing. The reference morphology is that of the surrounding
/// beats that are not premature, so a paced rhythm counts as normal.
std::vector<BeatKind> classifyBeats(std::span<const BeatTemplate> templates, SeriesView peaks);

} // namespace sphygma::beats
