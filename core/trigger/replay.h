#pragma once

#include "core/trigger/night_log.h"
#include "core/trigger/values.h"

namespace sphygma::trigger {

/// The result of applying a plan's trigger rule to a recorded night.
struct ReplayResult {
    NightLog log;
    Warnings warnings;
};

/// Converts a session's stored signal to a recording that `replay` accepts.
Recording toRecording(TriggerSignal signal, const NightLog& log, Origin origin);

/// Runs the trigger rule over a recording. A cuff channel, if there is one, shows when the cuff was occluding the
/// finger's blood flow.
Result<ReplayResult> replay(const std::shared_ptr<const Recording>& recording, const NightPlan& plan,
                            const std::string& cuffChannel = {});

} // namespace sphygma::trigger
