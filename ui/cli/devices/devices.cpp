#include "device/drivers/driver.h"
#include "device/link/ports.h"
#include "ui/cli/common/commands.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

Report portsReport()
{
    const auto known = [](const std::string& text) { return text.empty() ? Json() : Json(text); };
    Report report{{}, {{"ports", Json::array()}}, {}};
    for (const device::Port& port : device::listPorts()) {
        const std::string usb =
            port.usbVendor && port.usbProduct ? fmt::format("{:04x}:{:04x}", *port.usbVendor, *port.usbProduct) : "";
        report.json["ports"].push_back({{"port", port.path},
                                        {"description", known(port.description)},
                                        {"manufacturer", known(port.manufacturer)},
                                        {"serial", known(port.serialNumber)},
                                        {"usb", known(usb)}});
        report.text += fmt::format("{:<16} {:<10} {} {}\n", port.path, usb, port.manufacturer, port.description);
    }
    if (report.text.empty()) report.text = "There is no serial port. Plug a device in, or try --device sim:\n";
    report.text += "\nBeside sphygma: and text:, these can stand before a port:\n";
    for (const device::Driver& driver : device::drivers()) {
        std::vector<std::string> abilities(driver.abilities.size());
        std::ranges::transform(driver.abilities, abilities.begin(),
                               [](device::Ability each) { return std::string(nameOf(each)); });
        report.json["drivers"].push_back(
            {{"name", driver.name}, {"products", driver.products}, {"abilities", abilities}});
        report.text += fmt::format("  {:<11} {:<39} {}\n", std::string(driver.name) + ':', driver.products,
                                   joined(abilities, ", "));
    }
    return report;
}

} // namespace

void addDevices(CLI::App& app, Output& output)
{
    addCommand(app, output, "devices", "List the serial ports, without sending anything to them",
               "  sphygma-cli devices --json")
        .callback([&output] { output.report("", portsReport()); });
}

} // namespace sphygma::cli
