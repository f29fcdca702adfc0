#pragma once

#include "core/beats/beat.h"

namespace sphygma::baroreflex {

/// Heart rate turbulence: the brief acceleration and later deceleration of the sinus rhythm after a ventricular beat.
struct Turbulence {
    /// The change from the two intervals before the beat to the two after its pause. It is normally negative.
    Percent onset = 0;
    /// The steepest rise over five of the 15 averaged intervals after the pause, per interval.
    Milliseconds slope = 0;
    /// The number of ventricular beats that were usable.
    std::size_t beats = 0;
};

/// Returns nothing for fewer than five single, premature ventricular beats amid steady sinus rhythm.
std::optional<Turbulence> computeTurbulence(std::span<const beats::Beat> beats);

} // namespace sphygma::baroreflex
