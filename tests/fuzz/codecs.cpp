#include "core/formats/text/cells.h"
#include "device/drivers/bitalino/bitalino.h"
#include "device/drivers/par/par.h"
#include "device/drivers/pm6750/pm6750.h"
#include "device/drivers/suntech/suntech.h"
#include "device/protocols/sphygma_protocol.h"
#include "device/protocols/text_protocol.h"
#include "device/simulator/simulated_device.h"
#include "tests/fuzz/targets.h"

#include <cstring>

// An input is a script: a byte that chooses the options, then steps of two bytes, an `Act` and a number.
namespace sphygma::fuzz {
namespace {

using device::Bytes;

enum class Act : std::uint8_t {
    /// So many bytes follow, and arrive as they are.
    Raw,
    /// Likewise, but their checksums are made right first.
    Sealed,
    /// For so many ticks.
    Wait,
    /// The host's command; or, for a controller, the cuff's pressure.
    Command
};

constexpr Seconds scriptTick = 0.02;

struct Step {
    Act act;
    std::uint8_t number;
    Bytes bytes;
};

std::vector<Step> stepsIn(std::string_view script)
{
    std::vector<Step> steps;
    for (std::size_t at = 1; at + 2 <= script.size(); at += 2 + steps.back().bytes.size()) {
        const auto act = static_cast<Act>(script[at] & 3);
        const auto number = static_cast<std::uint8_t>(script[at + 1]);
        const auto bytes = script.substr(at + 2, act <= Act::Sealed ? number : 0);
        steps.push_back({act, number, {bytes.begin(), bytes.end()}});
    }
    return steps;
}

void addStep(std::string& script, Act act, std::size_t number)
{
    script += {static_cast<char>(act), static_cast<char>(number)};
}

void addBytes(std::string& script, Act act, wire::ByteView bytes)
{
    constexpr std::size_t most = 240;
    for (std::size_t first = 0; first < bytes.size(); first += most) {
        const auto piece = bytes.subspan(first, std::min(most, bytes.size() - first));
        addStep(script, act, piece.size());
        script.append(piece.begin(), piece.end());
    }
}

/// Ours: the bytes are a frame's type, its number and its payload.
void sealOurs(Bytes& bytes, std::size_t /*variant*/ = 0)
{
    if (bytes.size() < 2) return;
    wire::Frame frame{static_cast<wire::FrameType>(bytes[0]), bytes[1]};
    for (const std::uint8_t byte : std::span(bytes).subspan(2))
        frame.put(byte);
    const wire::EncodedFrame encoded(frame);
    bytes.assign(encoded.bytes().begin(), encoded.bytes().end());
}

void addOurFrames(std::string& script, const Bytes& stream)
{
    wire::FrameDecoder decoder;
    for (const std::uint8_t byte : stream) {
        const wire::Frame* frame = decoder.feed(byte);
        if (frame == nullptr) continue;
        Bytes body{std::to_underlying(frame->type), frame->sequence};
        std::ranges::copy(std::span(frame->payload).first(frame->size), std::back_inserter(body));
        addBytes(script, Act::Sealed, body);
    }
}

void sealPm6750(Bytes& bytes, std::size_t /*variant*/)
{
    for (std::size_t at = 0; at + 4 < bytes.size(); ++at) {
        const std::size_t last = at + bytes[at + 2] + 1;
        if (bytes[at] != 0x55 || last < at + 4 || last >= bytes.size()) continue;
        bytes[last] = device::lowByte(~device::byteSum(std::span(bytes).subspan(at + 2, last - at - 2)));
        at = last;
    }
}

void sealSuntech(Bytes& bytes, std::size_t /*variant*/)
{
    for (std::size_t at = 0; at + 2 < bytes.size(); ++at) {
        const std::size_t last = at + bytes[at + 1] - 1;
        if (bytes[at] != device::suntech::moduleStartByte || bytes[at + 1] < 3 || last >= bytes.size()) continue;
        bytes[last] = device::lowByte(-device::byteSum(std::span(bytes).subspan(at, last - at)));
        at = last;
    }
}

void sealPar(Bytes& bytes, std::size_t variant)
{
    constexpr std::ptrdiff_t summed = 37;
    for (auto at = bytes.begin(); bytes.end() - at > summed + 2; ++at)
        if (at[0] == device::par::startByte(static_cast<device::par::BoardVariant>(variant)) && at[1] == 'S')
            std::ranges::copy(device::par::withChecksum(std::string(at + 1, at + 1 + summed)), at + 1);
}

/// A variant has one sensor more than its number.
void sealBitalino(Bytes& bytes, std::size_t variant)
{
    const std::size_t length = device::bitalino::frameLengthFor(variant + 1);
    for (std::size_t at = 0; at + length <= bytes.size(); at += length) {
        const auto frame = std::span(bytes).subspan(at, length);
        frame.back() = device::lowByte((frame.back() & 0xF0) | device::bitalino::crc4(frame));
    }
}

struct Line {
    std::vector<const char*> options{""};
    void (*seal)(Bytes& bytes, std::size_t variant) = [](Bytes&, std::size_t) {};
};

Line lineOf(std::string_view name)
{
    if (name == "sphygma") return {{""}, sealOurs};
    if (name == "text") return {{"last", "first", "second"}};
    if (name == "pm6750") return {{""}, sealPm6750};
    if (name == "suntech") return {{""}, sealSuntech};
    if (name == "par") return {{"board=plain", "board=combination"}, sealPar};
    if (name == "bitalino") return {{"ppg=0,rate=100", "", "ecg=6,ppg=3,resp=4,rate=100"}, sealBitalino};
    if (name == "healthypi") return {{"board=5", "board=4"}};
    if (name == "bci") return {{"maker=berry", "maker=contec"}};
    return {};
}

device::DriverConfig wiringOf(std::string_view name, std::size_t variant)
{
    device::OptionParser options(lineOf(name).options.at(variant));
    return device::findDriver(name)->configure(options);
}

std::unique_ptr<device::Protocol> codecOf(std::string_view name, std::size_t variant)
{
    if (name == "sphygma") return std::make_unique<device::SphygmaProtocol>();
    if (name == "text")
        return std::make_unique<device::TextProtocol>(
            device::TextFormat{100, static_cast<std::uint32_t>(variant), 7.5});
    return wiringOf(name, variant).makeCodec();
}

const std::array<device::Command, 7> scriptCommands{device::MeasureCommand{},
                                                    device::BeginCommand{200},
                                                    device::MoveCommand{5, std::nullopt},
                                                    device::VentCommand{},
                                                    device::BeginServiceCommand{},
                                                    device::DriveCommand{5, wire::Valve::First},
                                                    device::MeasureCommand{device::AgeGroup::Child}};

/// `channels` is 0 until the greeting.
void requireSound(const device::DeviceEvents& inbox, std::size_t& channels)
{
    if (const auto& info = inbox.deviceInfo) {
        require(channels == 0, "a device greets once");
        channels = info->recordingTemplate.channels.size();
        require(channels > info->cuffChannel.value_or(0), "a device has its channels");
        require(formats::isValidSamplingRate(info->recordingTemplate.channels.front().rate), "a device has a rate");
    }
    require(inbox.samples.empty() || (channels > 0 && inbox.samples.size() % channels == 0),
            "samples come after the greeting, in whole moments");
    require(std::ranges::none_of(std::span(inbox.samples).last(std::min<std::size_t>(inbox.samples.size(), 500)),
                                 [](float sample) { return std::isinf(sample); }),
            "no sample is infinite");
}

void runCodec(std::string_view name, std::string_view script)
{
    const Line line = lineOf(name);
    const std::size_t variant = script.empty() ? 0 : static_cast<std::uint8_t>(script[0]) % line.options.size();
    const auto whole = codecOf(name, variant);
    const auto split = codecOf(name, variant);
    std::size_t channels = 0;
    Seconds now = 0;
    for (auto& [act, number, bytes] : stepsIn(script)) {
        if (act == Act::Sealed) line.seal(bytes, variant);
        if (act == Act::Wait) now += number * scriptTick;
        whole->receive(bytes, now);
        for (const std::uint8_t& byte : bytes)
            split->receive({&byte, 1}, now);
        for (device::Protocol* codec : {whole.get(), split.get()}) {
            if (act == Act::Wait) codec->tick(now);
            if (act == Act::Command) codec->submitCommand(scriptCommands.at(number % scriptCommands.size()), now);
        }
        const device::DeviceEvents inbox = whole->takeEvents();
        const device::DeviceEvents other = split->takeEvents();
        requireSound(inbox, channels);
        require(whole->takeOutput() == split->takeOutput() && inbox.samples.size() == other.samples.size() &&
                    (inbox.samples.empty() || std::memcmp(inbox.samples.data(), other.samples.data(),
                                                          sizeof(float) * inbox.samples.size()) == 0),
                "a codec does the same however the stream is split");
        if (inbox.fault) break;
    }
    whole->prepareToClose();
}

/// Thousands of packets of waves would bury those of a measurement.
Bytes cuffPacketsIn(wire::ByteView stream)
{
    Bytes kept;
    while (!stream.empty()) {
        const auto packet =
            stream.first(std::max<std::size_t>(device::pm6750::parseFrameLength(stream).value_or(1), 1));
        if (packet.size() > 3 && packet[3] == std::to_underlying(device::pm6750::PacketType::Cuff))
            std::ranges::copy(packet, std::back_inserter(kept));
        stream = stream.subspan(packet.size());
    }
    return kept;
}

/// What its player says to a codec: a moment of waves, or a whole measurement.
std::string talkWithPlayer(std::string_view name, std::size_t variant)
{
    constexpr std::size_t ticks = 10;
    const auto codec = codecOf(name, variant);
    const auto player = wiringOf(name, variant).makeEmulator({});
    const bool cuff = device::findDriver(name)->hasCapability(device::Capability::Cuff);
    std::string script(1, static_cast<char>(variant));
    for (int round = 1; round < 500 && script.size() < (cuff ? 4000U : 600U); ++round) {
        const Seconds now = round * static_cast<double>(ticks) * scriptTick;
        codec->tick(now);
        addStep(script, Act::Wait, ticks);
        if (cuff && round == 10) {
            codec->submitCommand(scriptCommands[0], now);
            addStep(script, Act::Command, 0);
        }
        player->receive(codec->takeOutput());
        player->advance(ticks * scriptTick);
        Bytes said = player->takeOutput();
        if (name == "pm6750" && round > 1) said = cuffPacketsIn(said);
        codec->receive(said, now);
        Bytes sealed = said;
        lineOf(name).seal(sealed, variant);
        addBytes(script, sealed == said ? Act::Sealed : Act::Raw, said);
        if (const auto module = codec->takeEvents().module; module && module->result && !module->isBusy) break;
    }
    return script;
}

/// The scripts of the host and of the controller, from the start of one inflation.
std::pair<std::string, std::string> talkWithMachine(std::size_t begin, std::size_t go)
{
    device::SphygmaProtocol host;
    simulator::SimulatedDevice machine({});
    std::string ofHost(1, '\0');
    std::string ofController(1, '\0');
    for (std::size_t round = 1; round < 7; ++round) {
        const Seconds now = toDouble(round) * 3 * scriptTick;
        host.tick(now);
        addStep(ofHost, Act::Wait, 3);
        if (const std::size_t command = std::array<std::size_t, 7>{0, 0, begin, go, 0, 3, 0}.at(round); command > 0) {
            host.submitCommand(scriptCommands.at(command), now);
            addStep(ofHost, Act::Command, command);
        }
        const Bytes asked = host.takeOutput();
        machine.receive(asked);
        machine.advance(3 * scriptTick);
        const Bytes said = machine.takeOutput();
        host.receive(said, now);
        addOurFrames(ofHost, said);
        addOurFrames(ofController, asked);
        addStep(ofController, Act::Wait, 3);
        addStep(ofController, Act::Command, round);
        if (round == 6) addBytes(ofHost, Act::Raw, said);
    }
    return {ofHost, ofController};
}

Seeds textSeeds()
{
    Seeds seeds;
    for (const std::string_view lines : {"Ready\r\n# a\r\n1.5\r\n-2e1\r\nnan\r\n", "t=1, p:101.5 mmHg\n2;3,5\n4\t5x\n"})
        addBytes(seeds.emplace_back(1, static_cast<char>(lines.size())), Act::Raw, Bytes(lines.begin(), lines.end()));
    return seeds;
}

// NOLINTNEXTLINE(cppcoreguidelines-virtual-class-destructor): it is final.
struct WatchedBoard final : controller::Board {
    void send(wire::ByteView bytes) override
    {
        wire::FrameDecoder decoder;
        require(std::ranges::count_if(bytes, [&](std::uint8_t byte) { return decoder.feed(byte) != nullptr; }) == 1,
                "a controller sends whole frames");
    }
    float actuatorMmHg() override { return pressure; }
    float cuffMmHg() override { return pressure; }
    bool pressureSwitchTripped() override { return pressure > 330; }
    void setFlow(float mmHgPerSecond) override { flow = mmHgPerSecond; }
    void setSafe(bool isSafe) override { safe = isSafe; }

    float pressure = 0;
    float flow = 0;
    bool safe = false;
};

void runController(std::string_view script)
{
    constexpr std::array channels{controller::ChannelSpec{}};
    WatchedBoard board;
    controller::Controller controller(board, {"1", wire::CuffType::Air, true, 250, channels});
    std::uint32_t inflatedMs = 0;
    for (auto& [act, number, bytes] : stepsIn(script)) {
        if (act == Act::Sealed) sealOurs(bytes);
        for (const std::uint8_t byte : bytes)
            controller.receive(byte);
        if (act == Act::Command) board.pressure = number == 255 ? std::nanf("") : 1.5F * static_cast<float>(number);
        if (act == Act::Wait) {
            controller.tick(20U * number);
            controller.addSample(std::array<std::int16_t, 1>{number});
            inflatedMs = board.safe ? 0 : inflatedMs + 20U * number;
            require(board.safe || (board.pressure < 300 && inflatedMs < 180'000), "no command lifts the limits");
        }
        require(board.safe == (controller.state() != wire::ControllerState::Inflated), "it is safe unless it inflates");
        require(board.safe ? board.flow == 0 : std::isfinite(board.flow), "the pump is under control");
    }
}

} // namespace

std::vector<Target> codecTargets()
{
    const auto runnerOf = [](std::string_view name) { return std::bind_front(runCodec, name); };
    std::vector<Target> all{
        {"sphygma", runnerOf("sphygma"),
         [] { return Seeds{talkWithMachine(1, 2).first, talkWithMachine(4, 5).first}; }},
        {"controller", runController, [] { return Seeds{talkWithMachine(1, 2).second, talkWithMachine(4, 5).second}; }},
        {"text", runnerOf("text"), textSeeds}};
    for (const device::Driver& driver : device::drivers())
        all.push_back({std::string(driver.name), runnerOf(driver.name), [name = driver.name] {
                           Seeds seeds;
                           for (std::size_t variant = 0; variant < lineOf(name).options.size(); ++variant)
                               seeds.push_back(talkWithPlayer(name, variant));
                           return seeds;
                       }});
    return all;
}

} // namespace sphygma::fuzz
