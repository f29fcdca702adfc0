#pragma once

#include "app/records/service/equipment.h"
#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

Json jsonOf(const service::Finding& finding);
/// Without its history.
Report reportOf(const records::EquipmentFile& file, QDate today);

/// Those of `service` that need no device.
void addRegisterCommands(CLI::App& group, Output& output);

} // namespace sphygma::cli
