#pragma once

#include "device/worker/device_worker.h"
#include "ui/cli/common/arguments.h"

// Helpers for the commands that use a device.
namespace sphygma::cli {

void addDeviceOption(CLI::App& command, std::string& device);

/// Formats the status line of a running task: its time, the cuff's pressure, and what the device is doing.
std::string formatProgress(const device::DeviceSnapshot& snapshot);

} // namespace sphygma::cli
