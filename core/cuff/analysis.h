#pragma once

#include "core/cuff/estimation.h"
#include "core/cuff/evidence.h"
#include "core/cuff/reading.h"

namespace sphygma::cuff {

/// Method 1 on one recording: the reading or the reason why there is none, and the curves behind either.
/// The window, the command line and the plots all show this one object.
struct Analysis {
    std::shared_ptr<const Evidence> evidence;
    /// The train in `evidence` that was judged, and what it gave. Null if there are no pulses.
    const PulseTrain* train = nullptr;
    Estimation estimation;
    /// Empty if there are no pulses.
    std::string profileName;
    Result<Reading> reading;
    /// About the file and the choices made. The reading carries its own doubts.
    Warnings warnings;
};

enum class RampChoice : std::uint8_t {
    /// The last with a good reading, or else the last with a doubtful one.
    Best,
    /// Whatever it gives: the one that is still growing, in a live recording.
    Latest,
};

/// With no `profile`, the kind of cuff picks a shipped one.
Analysis analyse(std::shared_ptr<const Evidence> evidence, const std::optional<Profile>& profile = std::nullopt,
                 RampChoice choice = RampChoice::Best);

/// Whether a ramp, finished or not, shows that its top lies below the systolic pressure.
bool topWasTooLow(const Analysis& analysis);

/// The warnings, then the reading's doubts.
Warnings remarksOf(const Analysis& analysis);

} // namespace sphygma::cuff
