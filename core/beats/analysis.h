#pragma once

#include "core/beats/beat.h"
#include "core/beats/edits.h"
#include "core/beats/pairing.h"
#include "core/beats/rhythm/rhythm.h"

namespace sphygma::beats {

/// The number of beats that is worth processing as one parallel task.
inline constexpr std::size_t beatsPerTask = 2048;

/// The heart rate and respiratory rate of a recording.
struct VitalRates {
    /// The mean heart rate, from the ECG if it has beats and otherwise from the pulse wave.
    PerMinute heart = 0;
    std::optional<PerMinute> breathing;
};

struct AnalysisCache;

/// The beats, pulses, artefacts and rates of a recording, after manual corrections. The window, the command line and
/// all further analyses take their beats from it.
struct BeatAnalysis {
    std::vector<Beat> beats;
    std::vector<PulseWave> pulses;
    ArtifactSegments ecgFlaws;
    ArtifactSegments pulseFlaws;
    /// The median PAT, including any delay that the monitor adds.
    std::optional<Seconds> delay;
    std::vector<DelayJump> jumps;
    /// The rates, or the reason why there are no usable beats.
    Result<VitalRates> rates;
    Warnings warnings;
    /// Intermediate results. Only `reanalyse` sets them.
    std::shared_ptr<const AnalysisCache> memo = nullptr;
    /// Empty unless the ECG has usable beats.
    std::optional<Rhythm> rhythm = std::nullopt;
};

/// Applies the corrections to a detection, classifies the beats, pairs them with pulses, and computes the rhythm and
/// the rates.
BeatAnalysis analyse(const BeatDetection& detection, const BeatEdits& edits = {});

/// Returns the times of the corrected R peaks alone, which takes far less work than `analyse`.
Result<Series> listRPeaks(const BeatDetection& detection, const BeatEdits& edits = {});

/// Gives the same result as `analyse`, but much faster if `before` is this function's previous result for the same
/// detection.
BeatAnalysis reanalyse(const BeatDetection& detection, const BeatEdits& edits, const BeatAnalysis& before = {});

} // namespace sphygma::beats
