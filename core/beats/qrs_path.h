#pragma once

#include "core/beats/qrs_candidates.h"

#include <optional>

// Which candidates are beats: each gets a score, each interval a cost, and the best path through them wins.
namespace sphygma::beats {

/// Scores are like log odds. Ratios enter by their logarithm.
struct QrsWeights {
    double bias = 0.25;
    /// Its height over that of the beats around, up to a cap; and the same in the slow band.
    double height = 1.5;
    double heightCap = 0.05;
    double slowHeight = 0.6;
    /// Its height over the floor, up to a cap.
    double prominence = 1.7;
    double prominenceCap = 2.33;
    /// For having less of the fast band than the usual beat; and more so in noise.
    double bluntness = 1;
    double bluntnessInNoise = 0.26;
    /// The fit to the usual shape: the correlation to this power, less for another size.
    double fit = 0.69;
    double fitPower = 2.55;
    double fitSize = 1.14;
    /// A fit to the tallest candidates' shape counts this much of one to the usual beat's.
    double fitToTallest = 0.86;
    /// In noise a fit below `fitNeeded` costs. Noise is a floor or rejected candidates that come near the beats'
    /// height.
    double fitInNoise = 2;
    double fitNeeded = 0.9;
    double floorNoise = 0.7;
    double floorNoiseFrom = 2.3;
    double clutterNoise = 1;
    double clutterNoiseFrom = 2.14;
    double mostNoise = 0.97;
    /// Only a beat with this score teaches what is usual.
    double sure = 0.5;

    /// For an interval below a share of the usual one; and more so for a regular rhythm in noise.
    double early = 1;
    double earlyInNoise = 1.26;
    double earlyBelow = 0.81;
    /// For one that is longer than usual, up to a cap.
    double late = 2.1;
    double lateCap = 0.23;
    /// The reward for keeping a regular rhythm, and its width.
    double onTime = 1.85;
    double onTimeWidth = 0.14;
    /// For two beats that are so close; and for two within a P or T wave's reach that differ in the fast band.
    double close = 2.2;
    Seconds closeBelow = 0.31;
    double wave = 1.5;
    Seconds waveBelow = 0.47;
    /// For an ill-fitting one so near the start that it may be the T wave of a beat before it.
    double opening = 3;

    /// A wide ectopic beat fits nothing, but in muscle noise it towers in the slow band. That excuses so much of its
    /// misfit.
    double towering = 1;
    double toweringFrom = 1.25;
};

inline constexpr QrsWeights qrsWeights;

/// What some beats have in common.
struct UsualBeat {
    QrsShape shape{};
    float shapeSize = 0;
    float height = 0;
    float slow = 0;
    float up = 0;
    float down = 0;
    /// The fast band over the height.
    float sharpness = 0;
    /// 0 if unknown.
    Seconds interval = 0;
    Fraction regularity = 0;
};

/// There must be at least one. They are in order of time.
UsualBeat usualOf(std::span<const QrsCandidate* const> beats);
/// From 0 to 1.
double fitOf(const QrsCandidate& candidate, const UsualBeat& usual);

struct QrsContext {
    UsualBeat usual;
    /// Of the tallest candidate in each of the last few stretches, whether or not they were taken for beats.
    UsualBeat tallest;
    /// The height of the rejected candidates over theirs.
    double clutter = 0;
};

struct ChosenQrs {
    QrsCandidate candidate;
    double score = 0;
};

/// The beats among `candidates`, which come after the beat `last` and before `end`.
std::vector<ChosenQrs> bestPath(const QrsCandidate* last, std::span<const QrsCandidate> candidates, Seconds end,
                                const QrsContext& context);

} // namespace sphygma::beats
