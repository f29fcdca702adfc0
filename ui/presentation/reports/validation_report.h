#pragma once

#include "app/records/preferences.h"
#include "ui/presentation/text/validation_wording.h"

namespace sphygma::ui {

Result<void> writeValidationReport(const Comparison& comparison, records::Paper paper,
                                   const std::filesystem::path& file);

} // namespace sphygma::ui
