#pragma once

#include "core/trigger/oximetry.h"
#include "core/trigger/replay.h"
#include "core/trigger/watcher.h"
#include "ui/cli/common/output.h"

#include <QString>

namespace sphygma::cli {

/// Baseline, triggers, and for SpO2 the oximetry.
Json jsonOf(const trigger::Plan& plan, const trigger::Log& log);
/// `rule` says how the desaturations were scored.
Json toJson(const trigger::Oximetry& oximetry, const QString& rule);

Report reportOf(const trigger::Plan& plan, const trigger::Replay& replay, Origin origin);

/// Half an hour, or the first third of a shorter recording.
Seconds usualLearnFor(const Recording& recording);

} // namespace sphygma::cli
