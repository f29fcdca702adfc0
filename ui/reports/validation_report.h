#pragma once

#include "core/records/preferences.h"
#include "ui/words/validation_wording.h"

namespace sphygma::ui {

Result<void> writeValidationReport(const Comparison& comparison, records::Paper paper,
                                   const std::filesystem::path& file);

} // namespace sphygma::ui
