#include "device/worker/device_address.h"

#include "core/base/text.h"
#include "device/base/option_parser.h"
#include "device/link/serial_link.h"
#include "device/protocols/sphygma_protocol.h"
#include "device/protocols/text_protocol.h"
#include "device/worker/replay.h"
#include "device/worker/simulator_link.h"

#include <algorithm>

namespace sphygma::device {
namespace {

/// The parts of an address, with a parser for its options.
struct AddressFields {
    std::string kind;
    std::string path;
    OptionParser options;
};

AddressFields splitFields(std::string_view text)
{
    const auto colon = std::min(text.find(':'), text.size());
    const std::string kind = lowerCase(text.substr(0, colon));
    const std::string_view rest = text.substr(std::min(colon + 1, text.size()));
    if (kind == "sim") return {kind, {}, OptionParser(rest)};
    // A file name may itself contain commas.
    const auto sign = rest.find('=', rest.find(','));
    const auto comma = sign == std::string_view::npos ? rest.size() : rest.rfind(',', sign);
    return {kind, std::string(rest.substr(0, comma)), OptionParser(rest.substr(comma))};
}

template <typename MakeProtocol>
Result<DeviceAddress> makeSerialAddress(AddressFields& target, const MakeProtocol& makeProtocol,
                                        SerialSettings line = {})
{
    std::string serial;
    target.options.readText("serial", serial);
    target.options.readInteger("baud", line.baud, 300, 4'000'000);
    if (const auto understood = target.options.finish(); !understood) return std::unexpected(understood.error());
    if (target.path.empty())
        return fail(ErrorKind::Usage, Message::tr("The device needs a serial port, such as /dev/ttyACM0."));
    return DeviceAddress{
        {},
        [port = target.path, line, makeProtocol](EventLoop& loop, LinkListener listener) -> Result<DeviceEndpoint> {
            auto link = openSerialLink(loop, port, line, std::move(listener));
            if (!link) return std::unexpected(link.error());
            return DeviceEndpoint{std::move(*link), makeProtocol()};
        },
        std::nullopt,
        nullptr,
        target.path,
        serial};
}

Result<DeviceAddress> parseDriverAddress(const Driver& driver, AddressFields& target)
{
    const DriverConfig config = driver.configure(target.options);
    auto address = makeSerialAddress(target, config.makeCodec, config.line);
    if (address) address->driver = &driver;
    return address;
}

Result<DeviceAddress> parseSphygmaAddress(AddressFields& target, ReplaySpeed /*pace*/)
{
    return makeSerialAddress(target, [] { return std::make_unique<SphygmaProtocol>(); });
}

Result<DeviceAddress> parseTextAddress(AddressFields& target, ReplaySpeed /*pace*/)
{
    TextFormat format;
    target.options.readNumber("rate", format.rate, 1, 20'000);
    target.options.readInteger("column", format.column, 1, 100);
    target.options.readNumber("gain", format.gain, -1e6, 1e6);
    target.options.readNumber("offset", format.offset, -1e6, 1e6);
    auto connect = makeSerialAddress(target, [format] { return std::make_unique<TextProtocol>(format); });
    if (connect && format.rate == 0)
        return fail(ErrorKind::Usage,
                    Message::tr("Specify the sample rate (lines per second) of the device on %1.").arg(target.path));
    return connect;
}

Result<DeviceAddress> parseReplayAddress(AddressFields& target, ReplaySpeed pace)
{
    double speed = pace == ReplaySpeed::RealTime ? 1 : std::numeric_limits<double>::infinity();
    Hertz rate = 0;
    target.options.readSpeed(speed);
    target.options.readNumber("rate", rate, 1, 20'000);
    if (const auto understood = target.options.finish(); !understood) return std::unexpected(understood.error());
    if (target.path.empty())
        return fail(ErrorKind::Usage, Message::tr("The replay needs the file name of a recording."));
    return DeviceAddress{{},
                         [file = target.path, rate, speed](EventLoop&, LinkListener listener) {
                             return openReplay(file, rate > 0 ? std::optional(rate) : std::nullopt, speed,
                                               std::move(listener));
                         },
                         speed};
}

Result<DeviceAddress> parseSimulatorAddress(AddressFields& target, ReplaySpeed /*pace*/)
{
    const auto setup = simulator::parseSimulatorConfig(target.options);
    if (!setup) return std::unexpected(setup.error());
    return DeviceAddress{{},
                         [setup = *setup](EventLoop&, LinkListener listener) -> Result<DeviceEndpoint> {
                             return DeviceEndpoint{openSimulatorLink(setup, std::move(listener)),
                                                   std::make_unique<SphygmaProtocol>()};
                         },
                         setup->speed};
}

/// A built-in address prefix and the function that parses what follows it.
struct AddressScheme {
    std::string_view name;
    Result<DeviceAddress> (*parse)(AddressFields& target, ReplaySpeed pace);
};

constexpr auto addressSchemes = std::to_array<AddressScheme>({{"sphygma", parseSphygmaAddress},
                                                              {"text", parseTextAddress},
                                                              {"replay", parseReplayAddress},
                                                              {"sim", parseSimulatorAddress}});

Result<DeviceAddress> parseFields(AddressFields& fields, std::string_view text, ReplaySpeed pace)
{
    if (const Driver* driver = findDriver(fields.kind)) return parseDriverAddress(*driver, fields);
    const auto* scheme = std::ranges::find(addressSchemes, fields.kind, &AddressScheme::name);
    if (scheme != addressSchemes.end()) return scheme->parse(fields, pace);
    return fail(ErrorKind::Usage,
                Message::tr("\"%1\" is not a valid device address. Use sphygma:PORT, text:PORT,rate=HZ, "
                            "replay:FILE or sim:, or one of these drivers followed by a colon and a port: %2.")
                    .arg(text)
                    .arg(joined(driverNames(), ", ")));
}

} // namespace

Result<DeviceAddress> parseAddress(std::string_view text, ReplaySpeed pace)
{
    text = trimmed(text);
    AddressFields fields = splitFields(text);
    auto address = parseFields(fields, text, pace);
    if (address) address->text = text;
    if (address && !address->location.empty()) address->location = fields.kind + ':' + address->location;
    return address;
}

AddressParts splitAddress(std::string_view text)
{
    const AddressFields fields = splitFields(trimmed(text));
    return {fields.kind, fields.path, fields.options.unreadValues()};
}

std::string joinAddress(const AddressParts& parts)
{
    std::string address = parts.kind + ':' + parts.path;
    for (const auto& [key, value] : parts.options)
        address.append(address == "sim:" ? "" : ",").append(key).append("=").append(value);
    return address;
}

std::vector<OptionSpec> listOptions(std::string_view kind)
{
    // Each parser reads all its options before it complains of a missing port.
    AddressFields fields = splitFields(kind);
    std::ignore = parseFields(fields, kind, ReplaySpeed::RealTime);
    return fields.options.specs();
}

Result<void> requireCapability(const DeviceAddress& address, Capability capability)
{
    const Driver* driver = address.driver;
    if (driver == nullptr || driver->hasCapability(capability)) return {};
    const std::array lacks{
        Message::tr("This device has no cuff."),
        Message::tr("This device has no ECG."),
        Message::tr("This device does not provide a pulse wave (PPG)."),
        driver->hasCapability(Capability::PulseWave)
            ? separateClocksMessage()
            : Message::tr("This device provides neither an ECG nor a pulse wave (PPG)."),
        Message::tr("This device does not provide SpO2."),
        Message::tr("Sphygma cannot control this device's pump and valves, so it cannot run the service tests on it.")};
    return fail(ErrorKind::Device,
                Message::tr("%1: %2").arg(driver->products).arg(lacks.at(std::to_underlying(capability))));
}

} // namespace sphygma::device
