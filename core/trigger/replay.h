#pragma once

#include "core/trigger/night_log.h"
#include "core/trigger/values.h"

namespace sphygma::trigger {

/// What the plan's rule would have done in a recorded night.
struct Replay {
    Log log;
    Warnings warnings;
};

/// A night's stored signal, in a form that `replay` takes.
Recording recordingOf(Signal signal, const Log& log, Origin origin);

/// A cuff's channel in the recording tells when a finger was squeezed.
Result<Replay> replay(const std::shared_ptr<const Recording>& recording, const Plan& plan,
                      const std::string& cuffChannel = {});

} // namespace sphygma::trigger
