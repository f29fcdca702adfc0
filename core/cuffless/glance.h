#pragma once

#include "core/cuffless/observation.h"

namespace sphygma::cuffless {

/// What the last seconds of live signals show. Times are those of the stream.
struct Glance {
    Seconds end = 0;
    bool hasEcg = false;
    bool hasPulse = false;
    /// No beats for some seconds, or a flaw that hides them.
    bool ecgLost = false;
    bool pulseLost = false;
    /// The last seconds hold beats, and no flaw.
    bool ecgSound = false;
    /// In the signal's unit: of the last pulses, and of all that follow an R peak.
    double pulseHeight = missing;
    double pairedPulseHeight = missing;
    /// Each is none unless it is known for the last seconds.
    std::optional<PerMinute> heartRate;
    std::optional<PerMinute> breathing;
    std::optional<double> spo2Percent;
    /// Without the newest, whose averages are not whole yet.
    std::vector<State> states;
    std::optional<reflection::Picture> beat;
    std::optional<Seconds> lastJump;
    /// Channels whose shape contradicts their name.
    Warnings nameConflicts = Warnings(0);
};

/// So much is looked at each time.
inline constexpr Seconds glanceLength = 40;

/// `recent` begins at the second `start` of the stream.
Result<Glance> glanceAt(Recording recent, Seconds start, const Options& options);

} // namespace sphygma::cuffless
