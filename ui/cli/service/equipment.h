#pragma once

#include "app/records/service/equipment.h"
#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

Json serviceTestResultToJson(const service::TestResult& finding);
/// Reports the status of a device or cuff, without its history of checks.
Report makeEquipmentReport(const records::EquipmentRecord& equipmentRecord, QDate today);

/// Adds the subcommands of the service command that need no device.
void addEquipmentRegisterCommands(CLI::App& group, Output& output);

} // namespace sphygma::cli
