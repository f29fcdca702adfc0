#pragma once

#include "app/records/abpm/reviews.h"
#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

/// The statistics, and under `readings` each reading as that command gives it.
Report reportOf(const records::Review& review, const records::Preferences& preferences);

/// Throws `Failure` unless `file` is empty or may be written.
void checkOutput(const records::Records& records, const std::string& file);

} // namespace sphygma::cli
