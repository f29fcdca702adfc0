#pragma once

#include "device/station/station.h"
#include "ui/cli/common/arguments.h"

// What the commands that use a device share.
namespace sphygma::cli {

void addDeviceOption(CLI::App& command, std::string& device);

/// Formats the status line of a running task: its time, the cuff's pressure, and what the device is doing.
std::string formatProgress(const device::Snapshot& snapshot);

} // namespace sphygma::cli
