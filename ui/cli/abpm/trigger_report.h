#pragma once

#include "core/trigger/oximetry.h"
#include "core/trigger/replay.h"
#include "core/trigger/trigger_monitor.h"
#include "ui/cli/common/output.h"

#include <QString>

namespace sphygma::cli {

/// Reports the baseline, the triggers and, for SpO2, the oximetry results.
Json triggerLogToJson(const trigger::NightPlan& plan, const trigger::NightLog& log);
/// `rule` describes how the desaturations were scored.
Json toJson(const trigger::OximetrySummary& oximetry, const QString& rule);

Report makeTriggerReport(const trigger::NightPlan& plan, const trigger::ReplayResult& replay, Origin origin);

/// The default learning time: half an hour, or the first third of a shorter recording.
Seconds defaultLearningTime(const Recording& recording);

} // namespace sphygma::cli
