#pragma once

#include "core/beats/beat_kinds.h"
#include "core/beats/edits.h"
#include "core/beats/pairing.h"
#include "core/beats/t_waves.h"

namespace sphygma::beats {

/// The number of beats that is worth processing as one parallel task.
inline constexpr std::size_t beatsPerTask = 2048;

/// One heartbeat in the ECG, with its classification, its T wave and its pulse.
struct Beat {
    /// The time of the R peak.
    Seconds r = 0;
    BeatKind kind = BeatKind::Normal;
    /// The RR interval from the previous beat. Empty for the first beat, and after a segment that hides beats.
    std::optional<Seconds> interval;
    std::optional<TWave> t;
    /// The index of the beat's pulse, and the pulse arrival time (PAT) from the R peak to the pulse foot. Both are
    /// empty during motion artefacts.
    std::optional<std::size_t> pulse;
    std::optional<Seconds> arrival;
};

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
};

/// Applies the corrections to a detection, classifies the beats, pairs them with pulses and computes the rates.
BeatAnalysis analyse(const BeatDetection& detection, const BeatEdits& edits = {});

/// Gives the same result as `analyse`, but much faster if `before` is this function's previous result for the same
/// detection.
BeatAnalysis reanalyse(const BeatDetection& detection, const BeatEdits& edits, const BeatAnalysis& before = {});

} // namespace sphygma::beats
