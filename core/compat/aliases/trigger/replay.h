#pragma once

#include "core/trigger/replay.h"

namespace sphygma::trigger {

using Replay [[deprecated("Use ReplayResult.")]] = ReplayResult;

[[deprecated("Use toRecording.")]] inline Recording recordingOf(TriggerSignal signal, const NightLog& log,
                                                                Origin origin)
{
    return toRecording(signal, log, origin);
}

} // namespace sphygma::trigger
