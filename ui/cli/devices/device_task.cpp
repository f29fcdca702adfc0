#include "ui/cli/devices/device_task.h"

#include "ui/presentation/text/device_formatter.h"

#include <fmt/core.h>

namespace sphygma::cli {

void addDeviceOption(CLI::App& command, std::string& device)
{
    command
        .add_option("--device", device,
                    "KIND:PORT, replay:FILE or sim:, each with its options. The kinds are sphygma, text, " +
                        joined(device::driverNames(), ", "))
        ->type_name("DEVICE")
        ->required();
}

std::string formatProgress(const device::DeviceSnapshot& snapshot)
{
    const std::string pressure = snapshot.pressure ? fmt::format("{:4.0f} mmHg  ", *snapshot.pressure) : "";
    return fmt::format("{:4.0f} s  ", snapshot.recorded) + pressure +
           ui::DeviceFormatter::describeActivity(snapshot).toStdString();
}

} // namespace sphygma::cli
