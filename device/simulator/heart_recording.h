#pragma once

#include "core/signal/recording.h"
#include "core/signal/series.h"

namespace sphygma::simulator {

/// A resting patient with electrodes and a finger sensor. Every wave is a formula of time, so any rate gives the same
/// signal.
struct HeartScene {
    Hertz rate = 250;
    Seconds duration = 60;
    PerMinute pulse = 70;
    PerMinute breathing = 14;
    /// How far breathing sways the intervals and the heights.
    Fraction sway = 0.04;
    /// Over the R wave's height, and from its peak.
    Fraction tHeight = 0.25;
    Seconds tDelay = 0.26;
    /// From an R peak to the start of its pulse, and how much is added from half-way on.
    Seconds delay = 0.2;
    Seconds laterDelay = 0;
    Fraction secondHump = 0.3;
    /// Every so many beats one comes early: from the ventricles, wide and inverted, or from the atria. 0 for never.
    int ventricularEvery = 0;
    int atrialEvery = 0;
    /// Over each signal's height.
    Fraction noise = 0.005;
    std::uint32_t seed = 1;
};

struct HeartRecording {
    /// The channels ECG and PPG.
    Recording recording;
    Series peaks;
    /// Indices into `peaks`.
    std::vector<std::size_t> ectopic;
};

HeartRecording record(const HeartScene& scene);

} // namespace sphygma::simulator
