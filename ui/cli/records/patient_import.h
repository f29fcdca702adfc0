#pragma once

#include "ui/cli/common/records_command.h"

namespace sphygma::cli {

/// Registers the subcommand `patient import`.
void addPatientImport(CLI::App& group, Output& output);

} // namespace sphygma::cli
