#include "ui/cli/devices/device_task.h"

#include "core/base/paths.h"
#include "core/formats/write_recording.h"
#include "device/station/interrupt.h"
#include "device/station/station.h"
#include "ui/cli/platform/terminal.h"
#include "ui/presentation/text/device_wording.h"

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

Result<std::shared_ptr<const device::Outcome>> runTask(const std::string& device, const device::Task& task,
                                                       const std::string& file,
                                                       const std::function<bool(const device::Snapshot&)>& goOn)
{
    auto address = device::parseAddress(device, device::Pace::Fastest);
    if (!address) return std::unexpected(address.error());
    if (!file.empty())
        if (const auto writable = formats::checkRecordingCanBeWritten(pathFromUtf8(file)); !writable)
            return std::unexpected(writable.error());

    const bool terminal = platform::isTerminal(stderr);
    JobPool pool(1);
    device::Station station(pool, std::move(*address), task, &device::watchForInterrupts());
    for (bool lineShown = false;;) {
        const auto ended = [](const device::Snapshot& snapshot) { return snapshot.outcome != nullptr; };
        const device::Snapshot snapshot = station.waitFor(ended, std::chrono::milliseconds(200));
        // The line is left to whoever types the reference.
        const auto& tests = snapshot.progress.service;
        const bool asking = tests && tests->doing == device::ServiceProgress::Doing::AwaitingReference;
        if (std::exchange(lineShown, terminal && !asking)) std::fputs("\r\033[K", stderr);
        if (snapshot.outcome) return snapshot.outcome;
        if (goOn && !goOn(snapshot)) station.stop();
        if (!lineShown) continue;
        const std::string pressure = snapshot.pressure ? fmt::format("{:4.0f} mmHg  ", *snapshot.pressure) : "";
        std::fputs((fmt::format("{:4.0f} s  ", snapshot.recorded) + pressure +
                    ui::DeviceWording::activityOf(snapshot).toStdString())
                       .c_str(),
                   stderr);
    }
}

} // namespace sphygma::cli
