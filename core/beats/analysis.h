#pragma once

#include "core/beats/beat_kinds.h"
#include "core/beats/edits.h"
#include "core/beats/pairing.h"
#include "core/beats/t_waves.h"

namespace sphygma::beats {

/// Work on so many beats is worth handing to another core.
inline constexpr std::size_t beatsPerPiece = 2048;

struct Beat {
    Seconds r = 0;
    BeatKind kind = BeatKind::Normal;
    /// From the beat before. None for the first, and after a stretch that hides beats.
    std::optional<Seconds> interval;
    std::optional<TWave> t;
    /// The index of its pulse, and the time from the R peak to that pulse's foot. None amid movement.
    std::optional<std::size_t> pulse;
    std::optional<Seconds> arrival;
};

struct Rates {
    /// The mean, from the ECG if it has beats and else from the pulse.
    PerMinute heart = 0;
    std::optional<PerMinute> breathing;
};

struct Memo;

/// The window, the command line and later methods all take their beats from this.
struct Analysis {
    std::vector<Beat> beats;
    std::vector<PulseWave> pulses;
    Stretches ecgFlaws;
    Stretches pulseFlaws;
    /// The median arrival time, with whatever the monitor adds.
    std::optional<Seconds> delay;
    std::vector<DelayJump> jumps;
    /// Or why there are no usable beats.
    Result<Rates> rates;
    Warnings warnings;
    /// Only from `reanalyse`.
    std::shared_ptr<const Memo> memo = nullptr;
};

Analysis analyse(const Detection& detection, const Edits& edits = {});

/// The same result, far sooner where `before` is the last one that this gave for the detection.
Analysis reanalyse(const Detection& detection, const Edits& edits, const Analysis& before = {});

} // namespace sphygma::beats
