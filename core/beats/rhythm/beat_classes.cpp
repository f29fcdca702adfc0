#include "core/beats/rhythm/beat_classes.h"

#include "core/beats/rhythm/fibrillation.h"
#include "core/beats/rhythm/supraventricular_runs.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

void applyEvidence(std::span<Beat> beats, std::span<const BeatEvidence> evidence, const ArtifactSegments& artifacts)
{
    // Frequent ectopic beats of several shapes look like motion to the quality check. So a clear one keeps its class,
    // if its shape recurs, which that of an artefact does not.
    constexpr float minProbabilityInMotion = 0.8F;
    constexpr std::size_t minGroupBeatsInMotion = 3;
    std::vector<std::size_t> groupSizes;
    for (const BeatEvidence& each : evidence) {
        groupSizes.resize(std::max(groupSizes.size(), each.shapeGroup + 1));
        ++groupSizes[each.shapeGroup];
    }
    for (std::size_t i = 0; i < beats.size(); ++i) {
        Beat& beat = beats[i];
        const BeatEvidence& found = evidence[i];
        beat.shapeGroup = found.shapeGroup;
        // A beat that follows a pause, or no other beat, is not premature.
        beat.kind = found.kind == BeatKind::Premature && beat.interval.value_or(minPauseSeconds) >= minPauseSeconds
                        ? BeatKind::Normal
                        : found.kind;
        const bool isClearlyEctopic = isEctopic(beat.kind) && found.probability > minProbabilityInMotion &&
                                      groupSizes[found.shapeGroup] >= minGroupBeatsInMotion;
        if (!isClearlyEctopic && artifacts.worstArtifactIn(beat.r, beat.r) >= Artifact::Movement)
            beat.kind = BeatKind::LowConfidence;
    }
}

void applyBeatLabels(std::span<Beat> beats, std::span<const BeatLabel> labels)
{
    auto beat = beats.begin();
    for (const BeatLabel& label : labels) {
        while (beat != beats.end() && beat->r <= label.at - labelToleranceSeconds)
            ++beat;
        if (beat != beats.end() && beat->r < label.at + labelToleranceSeconds) beat->kind = label.kind;
    }
}

} // namespace

std::vector<Episode> assignBeatClasses(std::span<Beat> beats, std::span<const BeatEvidence> evidence,
                                       const ArtifactSegments& artifacts, std::span<const BeatLabel> labels)
{
    applyEvidence(beats, evidence, artifacts);
    // The labels count in the search for fibrillation, and then overrule what follows from it.
    applyBeatLabels(beats, labels);
    std::vector<Episode> fibrillation = findFibrillation(beats, evidence);
    markSupraventricularRuns(beats, evidence);
    for (const Episode& episode : fibrillation)
        for (auto beat = std::ranges::lower_bound(beats, episode.from, {}, &Beat::r);
             beat != beats.end() && beat->r <= episode.to; ++beat)
            if (beat->kind == BeatKind::Premature) beat->kind = BeatKind::Normal;
    applyBeatLabels(beats, labels);
    return fibrillation;
}

} // namespace sphygma::beats
