#pragma once

#include "core/beats/beat_template.h"
#include "core/signal/recording.h"
#include "core/signal/series.h"

#include <optional>
#include <string_view>

namespace sphygma::beats {

/// The class of a beat, as in ANSI/AAMI EC57.
enum class BeatKind : std::uint8_t {
    /// Class N: a sinus beat, with or without bundle branch block, or a conducted beat in atrial fibrillation.
    Normal = 0,
    /// Class S: a supraventricular ectopic beat.
    Premature = 1,
    /// Class V: a ventricular ectopic beat.
    Aberrant = 2,
    /// Class Q: a beat that cannot be classified, because it lies in a motion artefact or the user has said so.
    LowConfidence = 3,
    Doubtful [[deprecated("Use LowConfidence.")]] = LowConfidence,
};

constexpr auto namesOf(BeatKind /*tag*/)
{
    return std::array{"normal", "premature", "aberrant", "doubtful"};
}

/// Returns "N", "S", "V" or "Q". These letters are the same in every language.
constexpr std::string_view classLetter(BeatKind kind)
{
    return std::string_view("NSVQ").substr(static_cast<std::size_t>(kind), 1);
}

/// Returns the class of a WFDB beat annotation, or nothing for other annotations. A fusion beat counts as class Q.
std::optional<BeatKind> classOfAnnotation(std::string_view text);

constexpr bool isEctopic(BeatKind kind)
{
    return kind == BeatKind::Premature || kind == BeatKind::Aberrant;
}

BeatTemplate extractQrsTemplate(const Channel& ecg, Seconds peak);

/// Classifies each beat by template matching and by its timing. The reference morphology is that of the surrounding
/// beats that are not premature, so a paced rhythm counts as normal. `analyse` uses the more accurate
/// `classifyByNetwork`, for which this function is the baseline.
std::vector<BeatKind> classifyBeats(std::span<const BeatTemplate> templates, SeriesView peaks);

} // namespace sphygma::beats
