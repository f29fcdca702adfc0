#include "core/beats/rhythm/beat_classes.h"

#include "core/beats/rhythm/fibrillation.h"
#include "core/beats/rhythm/supraventricular_runs.h"

#include <algorithm>

namespace sphygma::beats {
namespace {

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
    // Frequent ectopic beats of several shapes look like motion to the quality check, so a clear one keeps its class.
    constexpr float minProbabilityInMotion = 0.8F;
    for (std::size_t i = 0; i < beats.size(); ++i) {
        const bool isClearlyEctopic = isEctopic(evidence[i].kind) && evidence[i].probability > minProbabilityInMotion;
        const bool isInMotion = artifacts.worstArtifactIn(beats[i].r, beats[i].r) >= Artifact::Movement;
        beats[i].kind = isInMotion && !isClearlyEctopic ? BeatKind::LowConfidence : evidence[i].kind;
        beats[i].shapeGroup = evidence[i].shapeGroup;
    }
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
