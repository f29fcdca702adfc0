#pragma once

#include "core/baroreflex/tachogram.h"

namespace sphygma::baroreflex {

/// What a recording that is still growing has brought so far, and how its signals are now.
struct Yield {
    std::size_t intervals = 0;
    /// Normal ones, with a pulse.
    std::size_t usable = 0;
    /// Of the last seconds, like all that follows.
    std::optional<PerMinute> heartRate;
    std::optional<beats::Flaw> ecgFlaw;
    std::optional<beats::Flaw> pulseFlaw;
    bool fibrillates = false;
    /// Channels whose shape contradicts their name.
    Warnings nameConflicts = Warnings(0);
};

Result<Yield> yieldOf(std::shared_ptr<const Recording> recording);

} // namespace sphygma::baroreflex
