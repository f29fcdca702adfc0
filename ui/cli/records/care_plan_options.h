#pragma once

#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

/// The options that change a patient's flags, target, recall date and alert limits. The word "none" clears a value.
struct CarePlanOptions {
    std::optional<std::string> dueDate;
    std::optional<bool> atrialFibrillation;
    std::optional<std::string> avoidArm;
    std::optional<clinical::Spo2Scale> spo2Scale;
    std::optional<std::string> target;
    std::optional<std::string> recall;
    std::array<std::optional<std::string>, 6> alertLimits;
};

void addCarePlanOptions(CLI::App& command, CarePlanOptions& options);
/// Changes only what the options give. Throws `records::Failure` for an invalid value.
records::CarePlan withOptions(records::CarePlan care, const CarePlanOptions& options);

Json carePlanToJson(const records::CarePlan& care);

} // namespace sphygma::cli
