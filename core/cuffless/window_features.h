#pragma once

#include "core/cuffless/recording_features.h"

namespace sphygma::cuffless {

/// The features of the most recent window of the live signals. Times are on the stream's clock.
struct WindowFeatures {
    Seconds end = 0;
    bool hasEcg = false;
    bool hasPulse = false;
    /// Whether no beats were detected for several seconds, or an artefact hides them.
    bool ecgLost = false;
    bool pulseLost = false;
    /// Whether the last seconds of the ECG contain beats and no artefact.
    bool ecgSound = false;
    /// The median height of the latest pulses, and of all pulses paired with an R peak, in the signal's unit.
    double pulseHeight = missing;
    double pairedPulseHeight = missing;
    /// Each value is absent unless it is known for the last seconds.
    std::optional<PerMinute> heartRate;
    std::optional<PerMinute> breathing;
    std::optional<double> spo2Percent;
    /// The features of each beat, except for the newest beats, whose averages are not complete yet.
    std::vector<BeatFeatures> states;
    std::optional<reflection::PulseDecomposition> beat;
    std::optional<Seconds> lastJump;
    /// Warnings about channels whose waveform contradicts their name.
    Warnings nameConflicts = Warnings(0);
    /// The ectopic beats, except for the newest beat, whose class depends on the next one.
    std::vector<beats::BeatLabel> ectopicBeats = std::vector<beats::BeatLabel>(0);
    /// The length of a long pause that is still going on, or that has just ended.
    std::optional<Seconds> pause = std::nullopt;
};

/// The length of the window that is analysed each time.
inline constexpr Seconds analysisWindowLength = 40;

/// Analyses one window. `recent` begins at `start` seconds on the stream's clock.
Result<WindowFeatures> analyseWindow(Recording recent, Seconds start, const CufflessOptions& options);

} // namespace sphygma::cuffless
