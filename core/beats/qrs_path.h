#pragma once

#include "core/beats/qrs_candidates.h"

#include <optional>

// The second stage of the QRS detector. Each candidate gets a score and each RR interval a cost, and a Viterbi search
// finds the sequence of beats with the highest total.
namespace sphygma::beats {

/// The weights of the candidate scores and interval costs. Scores resemble log odds, and ratios enter as logarithms.
struct QrsWeights {
    double bias = 0.25;
    /// The weight of a candidate's height relative to the surrounding beats, its cap, and the weight of the same ratio
    /// in the low band.
    double height = 1.5;
    double heightCap = 0.05;
    double slowHeight = 0.6;
    /// The weight of the height relative to the noise floor, and its cap.
    double prominence = 1.7;
    double prominenceCap = 2.33;
    /// The penalty for less high-band energy than the reference beat has, and its increase in noise.
    double bluntness = 1;
    double bluntnessInNoise = 0.26;
    /// The weight of the template match. The match is the correlation raised to `fitPower`, reduced by `fitSize` for a
    /// different amplitude.
    double fit = 0.69;
    double fitPower = 2.55;
    double fitSize = 1.14;
    /// The value of a match with the tallest candidates' template, relative to a match with the reference beat.
    double fitToTallest = 0.86;
    /// In noise, a match below `fitNeeded` is penalised. The noise level rises as the noise floor or the rejected
    /// candidates (clutter) approach the height of the beats, up to `mostNoise`.
    double fitInNoise = 2;
    double fitNeeded = 0.9;
    double floorNoise = 0.7;
    double floorNoiseFrom = 2.3;
    double clutterNoise = 1;
    double clutterNoiseFrom = 2.14;
    double mostNoise = 0.97;
    /// Only beats above this score update the QRS template and the expected interval.
    double sure = 0.5;

    /// The cost of an interval below the fraction `earlyBelow` of the expected one, and its increase for a regular
    /// rhythm in noise.
    double early = 1;
    double earlyInNoise = 1.26;
    double earlyBelow = 0.81;
    /// The cost of an interval that is longer than expected, and its cap.
    double late = 2.1;
    double lateCap = 0.23;
    /// The reward for an interval that continues a regular rhythm, and the width of that reward as a log ratio.
    double onTime = 1.85;
    double onTimeWidth = 0.14;
    /// The cost of two beats closer than `closeBelow`, and of two beats closer than `waveBelow` that differ in
    /// high-band energy, so that one may be a P or T wave.
    double close = 2.2;
    Seconds closeBelow = 0.31;
    double wave = 1.5;
    Seconds waveBelow = 0.47;
    /// The cost of a poorly matching candidate so near the start of the recording that it may be the T wave of an
    /// earlier beat.
    double opening = 3;

    /// A wide ectopic beat matches no template, but in muscle noise it stands far above the floor in the low band. The
    /// log ratio above `toweringFrom`, times this weight, substitutes for its match.
    double towering = 1;
    double toweringFrom = 1.25;
};

inline constexpr QrsWeights qrsWeights;

/// The median waveform, amplitudes and RR interval of recent beats, against which candidates are compared.
struct ReferenceBeat {
    QrsShape shape{};
    float shapeSize = 0;
    float height = 0;
    float slow = 0;
    float up = 0;
    float down = 0;
    /// The high-band amplitude divided by the height.
    float sharpness = 0;
    /// The expected RR interval, or 0 if it is unknown.
    Seconds interval = 0;
    Fraction regularity = 0;
};

/// Computes the medians of the most recent beats. There must be at least one beat, and they must be sorted by time.
ReferenceBeat computeReferenceBeat(std::span<const QrsCandidate* const> beats);
/// Returns how well the candidate matches the reference in waveform and amplitude, from 0 to 1.
double computeTemplateMatch(const QrsCandidate& candidate, const ReferenceBeat& reference);

/// What the detector has learned from the last seconds of the ECG.
struct QrsContext {
    ReferenceBeat usual;
    /// The reference built from the tallest candidate in each of the last few time bins, whether or not it was accepted
    /// as a beat.
    ReferenceBeat tallest;
    /// The height of the rejected candidates relative to that of `tallest`.
    double clutter = 0;
};

/// A candidate that was accepted as a beat, with its score.
struct AcceptedQrs {
    QrsCandidate candidate;
    double score = 0;
};

/// Selects the best sequence of beats by the Viterbi algorithm. The `candidates` must lie after the beat `last` and
/// before `end`.
std::vector<AcceptedQrs> findBestQrsPath(const QrsCandidate* last, std::span<const QrsCandidate> candidates,
                                         Seconds end, const QrsContext& context);

} // namespace sphygma::beats
