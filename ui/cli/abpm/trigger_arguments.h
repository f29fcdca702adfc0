#pragma once

#include "core/trigger/night_log.h"
#include "ui/cli/common/arguments.h"

namespace sphygma::cli {

/// The signal and the rule, as `trigger` and `night` take them.
struct TriggerArguments {
    trigger::Plan plan;
    /// Empty for the signal's usual one.
    std::vector<std::string> levels;
    std::optional<Seconds> learn;

    void addOptions(CLI::App& command);
    /// Ends the call as a wrong one if the options do not fit together.
    trigger::Plan checkedPlan(Seconds usualLearn) const;
};

} // namespace sphygma::cli
