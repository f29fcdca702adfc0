#include "device/drivers/driver.h"
#include "device/link/ports.h"
#include "ui/cli/common/commands.h"

#include <fmt/core.h>

namespace sphygma::cli {
namespace {

Report makePortsReport()
{
    const auto textOrNull = [](const std::string& text) { return text.empty() ? Json() : Json(text); };
    Report report{{}, {{"ports", Json::array()}}, {}};
    for (const device::PortInfo& port : device::listPorts()) {
        const std::string usb =
            port.usbVendor && port.usbProduct ? fmt::format("{:04x}:{:04x}", *port.usbVendor, *port.usbProduct) : "";
        report.json["ports"].push_back({{"port", port.path},
                                        {"description", textOrNull(port.description)},
                                        {"manufacturer", textOrNull(port.manufacturer)},
                                        {"serial", textOrNull(port.serialNumber)},
                                        {"usb", textOrNull(usb)}});
        report.text += fmt::format("{:<16} {:<10} {} {}\n", port.path, usb, port.manufacturer, port.description);
    }
    if (report.text.empty()) report.text = "No serial port was found. Connect a device, or try --device sim:\n";
    report.text += "\nBesides sphygma: and text:, these drivers can be used as KIND in KIND:PORT:\n";
    for (const device::Driver& driver : device::drivers()) {
        std::vector<std::string> abilities(driver.capabilities.size());
        std::ranges::transform(driver.capabilities, abilities.begin(),
                               [](device::Capability each) { return std::string(toString(each)); });
        report.json["drivers"].push_back(
            {{"name", driver.name}, {"products", driver.products}, {"abilities", abilities}});
        report.text += fmt::format("  {:<11} {:<39} {}\n", std::string(driver.name) + ':', driver.products,
                                   joined(abilities, ", "));
    }
    return report;
}

} // namespace

void addDevicesCommand(CLI::App& app, Output& output)
{
    addCommand(app, output, "devices", "List the serial ports, without sending anything to them",
               "  sphygma-cli devices --json")
        .callback([&output] { output.report("", makePortsReport()); });
}

} // namespace sphygma::cli
