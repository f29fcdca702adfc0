#include "core/base/text.h"
#include "device/drivers/driver.h"
#include "device/platform/signals.h"
#include "device/worker/interrupt.h"
#include "device/worker/simulator_server.h"
#include "ui/cli/common/commands.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

const char* stateName(wire::ControllerState state)
{
    using enum wire::ControllerState;
    switch (state) {
    case Idle: return "empty";
    case Inflated: return "inflating";
    case Venting: return "venting";
    }
    return "";
}

const char* causeName(wire::VentCause cause)
{
    using enum wire::VentCause;
    switch (cause) {
    case None: return "";
    case Host: return "host";
    case Watchdog: return "watchdog";
    case PressureLimit: return "pressure-limit";
    case TimeLimit: return "time-limit";
    case PressureSwitch: return "pressure-switch";
    case PumpStuck: return "pump-stuck";
    case ValveStuck: return "valve-stuck";
    case Leak: return "leak";
    case Loose: return "loose";
    }
    return "";
}

Report eventReport(const device::CuffEvent& event)
{
    const char* state = stateName(event.state);
    const char* cause = causeName(event.cause);
    return {fmt::format("{:8.2f} s {:6.1f} mmHg  {} {}\n", event.time, event.pressure, state, cause),
            {{"t_s", rounded(event.time, 3)},
             {"state", state},
             {"cause", *cause == '\0' ? Json() : Json(cause)},
             {"cuff_mmHg", rounded(event.pressure, 1)}},
            {}};
}

Result<void> simulate(std::string_view options, const device::Driver* driver, Output& output)
{
    if (options.starts_with("sim:")) options.remove_prefix(4);
    device::OptionParser given(options);
    const device::DriverConfig wiring = driver != nullptr ? driver->configure(given) : device::DriverConfig();
    const auto setup = simulator::parseSimulatorConfig(given);
    if (!setup) return std::unexpected(setup.error());

    // A caller may read the port's name and then close the pipe.
    platform::ignoreBrokenPipes();
    device::ServerListener listener;
    listener.opened = [&output](const std::string& port) { output.report("", {port + "\n", {{"port", port}}, {}}); };
    listener.cuffChanged = [&output](const device::CuffEvent& event) { output.report("", eventReport(event)); };
    if (driver != nullptr)
        return device::serveEmulator(*wiring.makeEmulator(*setup), setup->speed, listener,
                                     device::watchForInterrupts());
    return device::serveSimulator(*setup, listener, device::watchForInterrupts());
}

} // namespace

void addSimulateCommand(CLI::App& app, Output& output)
{
    const auto options = std::make_shared<std::vector<std::string>>();
    CLI::App& command =
        addCommand(app, output, "simulate", "Serve a simulated device on a pseudo-terminal, until Ctrl-C",
                   "  sphygma-cli simulate systolic=150,diastolic=95,cuff=air\n"
                   "  sphygma-cli measure --device sphygma:PORT      (with the port that it printed)");
    command.add_option("OPTIONS", *options, "The same options as for sim:, such as pulse=90,fault=leak");
    std::vector<std::string> protocols = device::driverNames();
    protocols.insert(protocols.begin(), "sphygma");
    const auto protocol = std::make_shared<std::string>();
    command.add_option("--protocol", *protocol, "The protocol to emulate")->check(CLI::IsMember(protocols));
    command.callback([options, protocol, &output] {
        if (const auto served = simulate(joined(*options, ","), device::findDriver(*protocol), output); !served)
            output.fail("", served.error());
    });
}

} // namespace sphygma::cli
