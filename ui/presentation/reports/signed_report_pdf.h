#pragma once

#include "app/records/preferences.h"
#include "app/records/signed_report.h"

namespace sphygma::ui {

/// Returns a baroreflex or an ABPM report as a PDF.
std::string renderSignedReport(const records::SignedReport& report, records::PaperSize paper);

} // namespace sphygma::ui
