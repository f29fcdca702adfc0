#pragma once

#include "device/station/outcome.h"
#include "device/station/station.h"
#include "ui/cli/common/arguments.h"

namespace sphygma::cli {

void addDeviceOption(CLI::App& command, std::string& device);

/// Runs a task to its end, with its progress on a terminal. Ctrl-C and SIGTERM stop it, and vent the cuff.
/// A task whose recording is to be kept in `file` does not begin if that cannot be written. `goOn` is asked
/// several times a second, and may stop it.
Result<std::shared_ptr<const device::Outcome>> runTask(const std::string& device, const device::Task& task,
                                                       const std::string& file,
                                                       const std::function<bool(const device::Snapshot&)>& goOn = {});

} // namespace sphygma::cli
