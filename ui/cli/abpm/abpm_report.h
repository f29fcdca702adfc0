#pragma once

#include "app/records/abpm/abpm_studies.h"
#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

/// Reports the statistics of an ABPM study. The JSON lists each reading in the same form as the readings command.
Report makeAbpmReport(const records::AbpmStudy& study, const records::Preferences& preferences);

/// Throws `Failure` unless `file` is an empty string or a path that may be written.
void checkOutputFile(const records::Records& records, const std::string& file);

} // namespace sphygma::cli
