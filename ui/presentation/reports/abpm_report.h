#pragma once

#include "app/records/abpm/abpm_studies.h"

#include <filesystem>

namespace sphygma::ui {

/// Writes the report of an ABPM study or a nocturnal monitoring session as a PDF. Uses no widgets, so it can run on any
/// thread.
Result<void> writeAbpmReport(const records::AbpmStudy& review, records::PaperSize paper,
                             const std::filesystem::path& file);

std::string renderAbpmReport(const records::AbpmStudy& study, records::PaperSize paper);

} // namespace sphygma::ui
