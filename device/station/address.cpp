#include "device/station/address.h"

#include "core/base/text.h"
#include "device/base/options.h"
#include "device/link/serial_link.h"
#include "device/protocols/sphygma_protocol.h"
#include "device/protocols/text_protocol.h"
#include "device/station/replay.h"
#include "device/station/simulator_link.h"

#include <algorithm>

namespace sphygma::device {
namespace {

/// A port or a file, and the options after it. A file's name may hold commas of its own.
struct Target {
    std::string path;
    Options options;
};

Target targetOf(std::string_view rest)
{
    const auto sign = rest.find('=', rest.find(','));
    const auto comma = sign == std::string_view::npos ? rest.size() : rest.rfind(',', sign);
    return {std::string(rest.substr(0, comma)), Options(rest.substr(comma))};
}

template <typename MakeProtocol>
Result<Address> onSerialPort(Target& target, const MakeProtocol& makeProtocol, SerialLine line = {})
{
    std::string serial;
    target.options.text("serial", serial);
    target.options.wholeNumber("baud", line.baud, 300, 4'000'000);
    if (const auto understood = target.options.finish(); !understood) return std::unexpected(understood.error());
    if (target.path.empty())
        return fail(ErrorKind::Usage, Message::tr("A port must follow the colon, such as /dev/ttyACM0."));
    return Address{
        {},
        [port = target.path, line, makeProtocol](EventLoop& loop, LinkListener listener) -> Result<Connection> {
            auto link = openSerialLink(loop, port, line, std::move(listener));
            if (!link) return std::unexpected(link.error());
            return Connection{std::move(*link), makeProtocol()};
        },
        std::nullopt,
        nullptr,
        target.path,
        serial};
}

Result<Address> drivenDevice(const Driver& driver, std::string_view rest)
{
    Target target = targetOf(rest);
    const Wiring wiring = driver.wire(target.options);
    auto address = onSerialPort(target, wiring.makeCodec, wiring.line);
    if (address) address->driver = &driver;
    return address;
}

Result<Address> sphygmaDevice(std::string_view rest, Pace /*pace*/)
{
    Target target = targetOf(rest);
    return onSerialPort(target, [] { return std::make_unique<SphygmaProtocol>(); });
}

Result<Address> textDevice(std::string_view rest, Pace /*pace*/)
{
    Target target = targetOf(rest);
    TextFormat format;
    target.options.number("rate", format.rate, 1, 20'000);
    target.options.wholeNumber("column", format.column, 1, 100);
    target.options.number("gain", format.gain, -1e6, 1e6);
    target.options.number("offset", format.offset, -1e6, 1e6);
    auto connect = onSerialPort(target, [format] { return std::make_unique<TextProtocol>(format); });
    if (connect && format.rate == 0)
        return fail(
            ErrorKind::Usage,
            Message::tr("Say how many lines a second the device prints, as in text:%1,rate=200.").arg(target.path));
    return connect;
}

Result<Address> replayDevice(std::string_view rest, Pace pace)
{
    Target target = targetOf(rest);
    double speed = pace == Pace::RealTime ? 1 : std::numeric_limits<double>::infinity();
    Hertz rate = 0;
    target.options.speed(speed);
    target.options.number("rate", rate, 1, 20'000);
    if (const auto understood = target.options.finish(); !understood) return std::unexpected(understood.error());
    if (target.path.empty()) return fail(ErrorKind::Usage, Message::tr("A recording's file must follow the colon."));
    return Address{{},
                   [file = target.path, rate, speed](EventLoop&, LinkListener listener) {
                       return replayOf(file, rate > 0 ? std::optional(rate) : std::nullopt, speed, std::move(listener));
                   },
                   speed};
}

Result<Address> simulatedDevice(std::string_view rest, Pace /*pace*/)
{
    const auto setup = simulator::parseSetup(rest);
    if (!setup) return std::unexpected(setup.error());
    return Address{{},
                   [setup = *setup](EventLoop&, LinkListener listener) -> Result<Connection> {
                       return Connection{openSimulatorLink(setup, std::move(listener)),
                                         std::make_unique<SphygmaProtocol>()};
                   },
                   setup->speed};
}

struct Scheme {
    std::string_view name;
    Result<Address> (*parse)(std::string_view rest, Pace pace);
};

constexpr auto schemes = std::to_array<Scheme>(
    {{"sphygma", sphygmaDevice}, {"text", textDevice}, {"replay", replayDevice}, {"sim", simulatedDevice}});

} // namespace

Result<Address> parseAddress(std::string_view text, Pace pace)
{
    text = trimmed(text);
    const auto colon = std::min(text.find(':'), text.size());
    const std::string name = lowerCase(text.substr(0, colon));
    const auto* scheme = std::ranges::find(schemes, name, &Scheme::name);
    const Driver* driver = driverNamed(name);
    if (scheme == schemes.end() && driver == nullptr)
        return fail(ErrorKind::Usage, Message::tr("\"%1\" is no device. A device is sphygma:PORT, text:PORT,rate=HZ, "
                                                  "replay:FILE or sim:, or a port after one of these and a colon: %2.")
                                          .arg(text)
                                          .arg(joined(driverNames(), ", ")));
    const std::string_view rest = text.substr(std::min(colon + 1, text.size()));
    auto address = driver != nullptr ? drivenDevice(*driver, rest) : scheme->parse(rest, pace);
    if (address) address->text = text;
    if (address && !address->place.empty()) address->place = name + ':' + address->place;
    return address;
}

Result<void> checkCan(const Address& address, Ability ability)
{
    const Driver* driver = address.driver;
    if (driver == nullptr || driver->can(ability)) return {};
    const std::array lacks{
        Message::tr("This device has no cuff."),
        Message::tr("This device has no ECG."),
        Message::tr("This device gives no pulse wave."),
        driver->can(Ability::PulseWave) ? whySeparateClocksFail()
                                        : Message::tr("This device gives neither an ECG nor a pulse wave."),
        Message::tr("This device gives no SpO2."),
        Message::tr("Sphygma cannot work this device's pump and valves, so it cannot run the service tests on it.")};
    return fail(ErrorKind::Device,
                Message::tr("%1: %2").arg(driver->products).arg(lacks.at(std::to_underlying(ability))));
}

} // namespace sphygma::device
