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

// Each input is a script: one byte that selects the options, then steps of two bytes, a `StepKind` and a number.
namespace sphygma::fuzz {
namespace {

using device::Bytes;

enum class StepKind : std::uint8_t {
    /// The given number of bytes follow, and are delivered unchanged.
    Raw,
    /// Like `Raw`, but the checksums are corrected first.
    Checksummed,
    /// Waits for the given number of ticks.
    Wait,
    /// Sends a host command or, for the controller target, sets the cuff pressure.
    Command
};

constexpr Seconds scriptTick = 0.02;

struct Step {
    StepKind kind;
    std::uint8_t number;
    Bytes bytes;
};

std::vector<Step> parseScriptSteps(std::string_view script)
{
    std::vector<Step> steps;
    for (std::size_t at = 1; at + 2 <= script.size(); at += 2 + steps.back().bytes.size()) {
        const auto act = static_cast<StepKind>(script[at] & 3);
        const auto number = static_cast<std::uint8_t>(script[at + 1]);
        const auto bytes = script.substr(at + 2, act <= StepKind::Checksummed ? number : 0);
        steps.push_back({act, number, {bytes.begin(), bytes.end()}});
    }
    return steps;
}

void addStep(std::string& script, StepKind act, std::size_t number)
{
    script += {static_cast<char>(act), static_cast<char>(number)};
}

void addBytes(std::string& script, StepKind act, wire::ByteView bytes)
{
    constexpr std::size_t most = 240;
    for (std::size_t first = 0; first < bytes.size(); first += most) {
        const auto piece = bytes.subspan(first, std::min(most, bytes.size() - first));
        addStep(script, act, piece.size());
        script.append(piece.begin(), piece.end());
    }
}

/// Encodes the bytes as a Sphygma protocol frame. They are its type, sequence number and payload.
void encodeSphygmaFrame(Bytes& bytes, std::size_t /*variant*/ = 0)
{
    if (bytes.size() < 2) return;
    wire::Frame frame{static_cast<wire::FrameType>(bytes[0]), bytes[1]};
    for (const std::uint8_t byte : std::span(bytes).subspan(2))
        frame.put(byte);
    const wire::EncodedFrame encoded(frame);
    bytes.assign(encoded.bytes().begin(), encoded.bytes().end());
}

void addSphygmaFrames(std::string& script, const Bytes& stream)
{
    wire::FrameDecoder decoder;
    for (const std::uint8_t byte : stream) {
        const wire::Frame* frame = decoder.feed(byte);
        if (frame == nullptr) continue;
        Bytes body{std::to_underlying(frame->type), frame->sequence};
        std::ranges::copy(std::span(frame->payload).first(frame->size), std::back_inserter(body));
        addBytes(script, StepKind::Checksummed, body);
    }
}

void fixPm6750Checksums(Bytes& bytes, std::size_t /*variant*/)
{
    for (std::size_t at = 0; at + 4 < bytes.size(); ++at) {
        const std::size_t last = at + bytes[at + 2] + 1;
        if (bytes[at] != 0x55 || last < at + 4 || last >= bytes.size()) continue;
        bytes[last] = device::lowByte(~device::byteSum(std::span(bytes).subspan(at + 2, last - at - 2)));
        at = last;
    }
}

void fixSuntechChecksums(Bytes& bytes, std::size_t /*variant*/)
{
    for (std::size_t at = 0; at + 2 < bytes.size(); ++at) {
        const std::size_t last = at + bytes[at + 1] - 1;
        if (bytes[at] != device::suntech::moduleStartByte || bytes[at + 1] < 3 || last >= bytes.size()) continue;
        bytes[last] = device::lowByte(-device::byteSum(std::span(bytes).subspan(at, last - at)));
        at = last;
    }
}

void fixParChecksums(Bytes& bytes, std::size_t variant)
{
    constexpr std::ptrdiff_t summed = 37;
    for (auto at = bytes.begin(); bytes.end() - at > summed + 2; ++at)
        if (at[0] == device::par::startByte(static_cast<device::par::BoardVariant>(variant)) && at[1] == 'S')
            std::ranges::copy(device::par::withChecksum(std::string(at + 1, at + 1 + summed)), at + 1);
}

/// The number of sensors is `variant` + 1.
void fixBitalinoChecksums(Bytes& bytes, std::size_t variant)
{
    const std::size_t length = device::bitalino::frameLengthFor(variant + 1);
    for (std::size_t at = 0; at + length <= bytes.size(); at += length) {
        const auto frame = std::span(bytes).subspan(at, length);
        frame.back() = device::lowByte((frame.back() & 0xF0) | device::bitalino::crc4(frame));
    }
}

/// The option strings with which a codec is fuzzed, and the function that corrects its checksums.
struct CodecSetup {
    std::vector<const char*> options{""};
    void (*fixChecksums)(Bytes& bytes, std::size_t variant) = [](Bytes&, std::size_t) {};
};

CodecSetup findCodecSetup(std::string_view name)
{
    if (name == "sphygma") return {{""}, encodeSphygmaFrame};
    if (name == "text") return {{"last", "first", "second"}};
    if (name == "pm6750") return {{""}, fixPm6750Checksums};
    if (name == "suntech") return {{""}, fixSuntechChecksums};
    if (name == "par") return {{"board=plain", "board=combination"}, fixParChecksums};
    if (name == "bitalino") return {{"ppg=0,rate=100", "", "ecg=6,ppg=3,resp=4,rate=100"}, fixBitalinoChecksums};
    if (name == "healthypi") return {{"board=5", "board=4"}};
    if (name == "bci") return {{"maker=berry", "maker=contec"}};
    return {};
}

device::DriverConfig configureFuzzedDriver(std::string_view name, std::size_t variant)
{
    device::OptionParser options(findCodecSetup(name).options.at(variant));
    return device::findDriver(name)->configure(options);
}

std::unique_ptr<device::Protocol> makeFuzzedCodec(std::string_view name, std::size_t variant)
{
    if (name == "sphygma") return std::make_unique<device::SphygmaProtocol>();
    if (name == "text")
        return std::make_unique<device::TextProtocol>(
            device::TextFormat{100, static_cast<std::uint32_t>(variant), 7.5});
    return configureFuzzedDriver(name, variant).makeCodec();
}

const std::array<device::Command, 7> scriptCommands{device::MeasureCommand{},
                                                    device::BeginInflationCommand{200},
                                                    device::MoveCommand{5, std::nullopt},
                                                    device::VentCommand{},
                                                    device::BeginServiceCommand{},
                                                    device::DriveCommand{5, wire::Valve::First},
                                                    device::MeasureCommand{device::AgeGroup::Child}};

/// `channels` is 0 until the greeting.
void requireValidInbox(const device::DeviceEvents& inbox, std::size_t& channels)
{
    if (const auto& info = inbox.deviceInfo) {
        require(channels == 0, "a device greets once");
        channels = info->recordingTemplate.channels.size();
        require(channels > info->cuffChannel.value_or(0), "a device has its channels");
        require(formats::isValidSamplingRate(info->recordingTemplate.channels.front().rate), "a device has a rate");
    }
    require(inbox.samples.empty() || (channels > 0 && inbox.samples.size() % channels == 0),
            "samples come after the greeting, in complete sets of all channels");
    require(std::ranges::none_of(std::span(inbox.samples).last(std::min<std::size_t>(inbox.samples.size(), 500)),
                                 [](float sample) { return std::isinf(sample); }),
            "no sample is infinite");
}

void runCodec(std::string_view name, std::string_view script)
{
    const CodecSetup setup = findCodecSetup(name);
    const std::size_t variant = script.empty() ? 0 : static_cast<std::uint8_t>(script[0]) % setup.options.size();
    const auto whole = makeFuzzedCodec(name, variant);
    const auto split = makeFuzzedCodec(name, variant);
    std::size_t channels = 0;
    Seconds now = 0;
    for (auto& [act, number, bytes] : parseScriptSteps(script)) {
        if (act == StepKind::Checksummed) setup.fixChecksums(bytes, variant);
        if (act == StepKind::Wait) now += number * scriptTick;
        whole->receive(bytes, now);
        for (const std::uint8_t& byte : bytes)
            split->receive({&byte, 1}, now);
        for (device::Protocol* codec : {whole.get(), split.get()}) {
            if (act == StepKind::Wait) codec->tick(now);
            if (act == StepKind::Command) codec->submitCommand(scriptCommands.at(number % scriptCommands.size()), now);
        }
        const device::DeviceEvents inbox = whole->takeEvents();
        const device::DeviceEvents other = split->takeEvents();
        requireValidInbox(inbox, channels);
        require(whole->takeOutput() == split->takeOutput() && inbox.samples.size() == other.samples.size() &&
                    (inbox.samples.empty() || std::memcmp(inbox.samples.data(), other.samples.data(),
                                                          sizeof(float) * inbox.samples.size()) == 0),
                "a codec does the same however the stream is split");
        if (inbox.fault) break;
    }
    whole->prepareToClose();
}

/// Keeps only the cuff packets, which would otherwise be lost among thousands of waveform packets.
Bytes filterCuffPackets(wire::ByteView stream)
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

/// Records what the emulator sends to a codec, as a script: a short run of waveforms, or a whole measurement.
std::string recordEmulatorScript(std::string_view name, std::size_t variant)
{
    constexpr std::size_t ticks = 10;
    const auto codec = makeFuzzedCodec(name, variant);
    const auto emulator = configureFuzzedDriver(name, variant).makeEmulator({});
    const bool cuff = device::findDriver(name)->hasCapability(device::Capability::Cuff);
    std::string script(1, static_cast<char>(variant));
    for (int round = 1; round < 500 && script.size() < (cuff ? 4000U : 600U); ++round) {
        const Seconds now = round * static_cast<double>(ticks) * scriptTick;
        codec->tick(now);
        addStep(script, StepKind::Wait, ticks);
        if (cuff && round == 10) {
            codec->submitCommand(scriptCommands[0], now);
            addStep(script, StepKind::Command, 0);
        }
        emulator->receive(codec->takeOutput());
        emulator->advance(ticks * scriptTick);
        Bytes said = emulator->takeOutput();
        if (name == "pm6750" && round > 1) said = filterCuffPackets(said);
        codec->receive(said, now);
        Bytes sealed = said;
        findCodecSetup(name).fixChecksums(sealed, variant);
        addBytes(script, sealed == said ? StepKind::Checksummed : StepKind::Raw, said);
        if (const auto module = codec->takeEvents().module; module && module->result && !module->isBusy) break;
    }
    return script;
}

/// Records the scripts for the host and for the controller during the start of one inflation.
std::pair<std::string, std::string> recordSimulatorScripts(std::size_t begin, std::size_t go)
{
    device::SphygmaProtocol host;
    simulator::SimulatedDevice machine({});
    std::string hostScript(1, '\0');
    std::string controllerScript(1, '\0');
    for (std::size_t round = 1; round < 7; ++round) {
        const Seconds now = toDouble(round) * 3 * scriptTick;
        host.tick(now);
        addStep(hostScript, StepKind::Wait, 3);
        if (const std::size_t command = std::array<std::size_t, 7>{0, 0, begin, go, 0, 3, 0}.at(round); command > 0) {
            host.submitCommand(scriptCommands.at(command), now);
            addStep(hostScript, StepKind::Command, command);
        }
        const Bytes asked = host.takeOutput();
        machine.receive(asked);
        machine.advance(3 * scriptTick);
        const Bytes said = machine.takeOutput();
        host.receive(said, now);
        addSphygmaFrames(hostScript, said);
        addSphygmaFrames(controllerScript, asked);
        addStep(controllerScript, StepKind::Wait, 3);
        addStep(controllerScript, StepKind::Command, round);
        if (round == 6) addBytes(hostScript, StepKind::Raw, said);
    }
    return {hostScript, controllerScript};
}

Seeds textSeeds()
{
    Seeds seeds;
    for (const std::string_view lines : {"Ready\r\n# a\r\n1.5\r\n-2e1\r\nnan\r\n", "t=1, p:101.5 mmHg\n2;3,5\n4\t5x\n"})
        addBytes(seeds.emplace_back(1, static_cast<char>(lines.size())), StepKind::Raw,
                 Bytes(lines.begin(), lines.end()));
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
    for (auto& [act, number, bytes] : parseScriptSteps(script)) {
        if (act == StepKind::Checksummed) encodeSphygmaFrame(bytes);
        for (const std::uint8_t byte : bytes)
            controller.receive(byte);
        if (act == StepKind::Command)
            board.pressure = number == 255 ? std::nanf("") : 1.5F * static_cast<float>(number);
        if (act == StepKind::Wait) {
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
    const auto makeRunner = [](std::string_view name) { return std::bind_front(runCodec, name); };
    std::vector<Target> all{
        {"sphygma", makeRunner("sphygma"),
         [] { return Seeds{recordSimulatorScripts(1, 2).first, recordSimulatorScripts(4, 5).first}; }},
        {"controller", runController,
         [] { return Seeds{recordSimulatorScripts(1, 2).second, recordSimulatorScripts(4, 5).second}; }},
        {"text", makeRunner("text"), textSeeds}};
    for (const device::Driver& driver : device::drivers())
        all.push_back({std::string(driver.name), makeRunner(driver.name), [name = driver.name] {
                           Seeds seeds;
                           for (std::size_t variant = 0; variant < findCodecSetup(name).options.size(); ++variant)
                               seeds.push_back(recordEmulatorScript(name, variant));
                           return seeds;
                       }});
    return all;
}

} // namespace sphygma::fuzz
