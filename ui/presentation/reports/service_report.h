#pragma once

#include "app/records/preferences.h"
#include "app/records/service/equipment.h"

namespace sphygma::ui {

/// Writes the PDF record of one of a device's service checks, with the service status that resulted from that check.
Result<void> writeServiceReport(records::EquipmentRecord equipment, qint64 check,
                                const records::Preferences& preferences, const std::filesystem::path& file);

} // namespace sphygma::ui
