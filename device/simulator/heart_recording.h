#pragma once

#include "core/signal/recording.h"
#include "core/signal/series.h"

namespace sphygma::simulator {

/// The parameters of a simulated ECG and finger PPG of a resting patient. Every wave is a function of time, so the
/// signal is the same at any sample rate.
struct HeartScenario {
    Hertz rate = 250;
    Seconds duration = 60;
    PerMinute pulse = 70;
    PerMinute respiratoryRate = 14;
    /// The respiratory modulation of the RR intervals and the amplitudes.
    Fraction respiratoryModulation = 0.04;
    /// The T wave's height relative to the R wave, and its delay after the R peak.
    Fraction tHeight = 0.25;
    Seconds tDelay = 0.26;
    /// The delay from an R peak to the onset of its pulse, and an extra delay for the second half of the recording.
    Seconds delay = 0.2;
    Seconds laterDelay = 0;
    Fraction dicroticHeight = 0.3;
    /// Every nth beat is a premature ventricular (wide and inverted) or atrial beat. With 0 there are none.
    int ventricularEvery = 0;
    int atrialEvery = 0;
    /// The first beat after this time is followed by a sinus arrest of that length. With 0 there is none.
    Seconds pauseAt = 0;
    Seconds pauseLength = 0;
    /// The SD of the noise, relative to each signal's amplitude.
    Fraction noise = 0.005;
    std::uint32_t seed = 1;
};

/// A simulated ECG and PPG with the true times of the R peaks.
struct HeartRecording {
    /// The channels ECG and PPG.
    Recording recording;
    Series peaks;
    /// The premature beats, as indices into `peaks`.
    std::vector<std::size_t> ectopic;
};

HeartRecording simulateRecording(const HeartScenario& scenario);

} // namespace sphygma::simulator
