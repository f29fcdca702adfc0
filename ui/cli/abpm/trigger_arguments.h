#pragma once

#include "core/trigger/night_log.h"
#include "ui/cli/common/arguments.h"

namespace sphygma::cli {

/// The options for the trigger signal and rule, which the trigger and night commands share.
struct TriggerArguments {
    trigger::NightPlan plan;
    /// If empty, the signal's default level is used.
    std::vector<std::string> levels;
    std::optional<Seconds> learn;

    void addOptions(CLI::App& command);
    /// Builds the plan. Throws a usage error if the options are inconsistent.
    trigger::NightPlan makePlan(Seconds defaultLearn) const;
};

} // namespace sphygma::cli
