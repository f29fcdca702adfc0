#pragma once

#include "core/cuffless/state.h"
#include "core/reflection/pulses.h"

namespace sphygma::cuffless {

/// All that a recording shows before any calibration.
struct Observation {
    Seconds duration = 0;
    Origin origin = Origin::Recorded;
    /// Whether the pulses follow the R peaks of an ECG.
    bool paired = false;
    /// They come later than any body makes them, throughout or after a jump.
    bool delayed = false;
    reflection::Reflections reflections;
    /// Of the usable beats, in order of time.
    std::vector<State> states;
    /// All of them, with NaN for one that is not between two sinus beats.
    Series intervals;
    Warnings warnings;
};

/// Fails without a pulse channel.
Result<Observation> observe(const beats::Detection& detection, const beats::Analysis& analysis, const Options& options,
                            reflection::Keep keep = reflection::Keep::Channels);

} // namespace sphygma::cuffless
