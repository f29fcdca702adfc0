#pragma once

#include "app/records/preferences.h"
#include "app/records/service/equipment.h"
#include "ui/presentation/reports/report_document.h"

namespace sphygma::ui {

/// Lays out the record of one of a device's service checks, with the service status that resulted from that check.
Result<ReportDocument> layOutServiceReport(records::EquipmentRecord equipment, qint64 check,
                                           const records::Preferences& preferences);

} // namespace sphygma::ui
