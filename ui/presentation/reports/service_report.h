#pragma once

#include "app/records/preferences.h"
#include "app/records/service/equipment.h"

namespace sphygma::ui {

/// The record of one of the file's checks, with the device's state as that check left it.
Result<void> writeServiceReport(records::EquipmentFile equipment, qint64 check, const records::Preferences& preferences,
                                const std::filesystem::path& file);

} // namespace sphygma::ui
