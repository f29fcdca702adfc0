#include "device/protocols/sphygma_protocol.h"

#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::device {
namespace {

constexpr Seconds heartbeatEvery = 0.1;
constexpr Seconds repeatAfter = 0.1;
/// A board that restarts when its port is opened needs this long to answer.
constexpr Seconds greetingPatience = 5;
constexpr Seconds silencePatience = 2;
/// Sample numbers that jump further than this are from a device that has restarted.
constexpr Seconds longestLoss = 30;
constexpr double mostLostForEachHeld = 20;

Channel channelFor(wire::Signal signal, Hertz rate)
{
    switch (signal) {
    case wire::Signal::Cuff: return {"cuff", "mmHg", rate, {}};
    case wire::Signal::Ecg: return {"ECG", "mV", rate, {}};
    case wire::Signal::Pulse: return {"PPG", "", rate, {}};
    case wire::Signal::Spo2: return {"SpO2", "%", rate, {}};
    case wire::Signal::Breathing: return {"Resp", "", rate, {}};
    case wire::Signal::SecondPulse: return {"PPG2", "", rate, {}};
    }
    return {"signal " + std::to_string(static_cast<int>(signal)), "", rate, {}};
}

wire::Frame frameOf(const BeginCommand& begin)
{
    return wire::Frame{wire::Type::Begin}.put(static_cast<std::uint16_t>(begin.ceiling));
}

wire::Frame frameOf(const MoveCommand& move)
{
    const auto durationMs =
        move.duration ? static_cast<std::uint16_t>(*move.duration * 1000) : wire::untilFurtherNotice;
    return wire::Frame{wire::Type::Move}.put(static_cast<std::int16_t>(std::lround(move.speed * 100))).put(durationMs);
}

wire::Frame frameOf(const BeginServiceCommand& /*begin*/)
{
    return {wire::Type::BeginService};
}

wire::Frame frameOf(const DriveCommand& drive)
{
    return wire::Frame{wire::Type::Drive}.put(static_cast<std::int16_t>(std::lround(drive.flow * 100))).put(drive.open);
}

/// Also for what only a module understands: letting go is never wrong.
wire::Frame frameOf(const auto& /*vent*/)
{
    return {wire::Type::Vent};
}

} // namespace

void SphygmaProtocol::receive(wire::ByteView bytes, Seconds now)
{
    for (const std::uint8_t byte : bytes) {
        const wire::Frame* frame = m_decoder.take(byte);
        if (frame == nullptr) continue;
        if (m_scales.empty()) {
            if (frame->type != wire::Type::Greeting) continue;
            takeGreeting(wire::Fields(*frame));
            m_heardAt = m_greetedAt = now;
        }
        if (frame->type == wire::Type::Samples) takeSamples(wire::Fields(*frame), now);
        if (frame->type == wire::Type::Status) takeStatus(wire::Fields(*frame));
        if (frame->type == wire::Type::Ack) takeAck(wire::Fields(*frame), now);
    }
}

void SphygmaProtocol::tick(Seconds now)
{
    const bool greeted = !m_scales.empty();
    if (!m_heardAt) m_heardAt = now;
    if (!greeted && now - *m_heardAt > greetingPatience)
        giveUp(Message::tr(
            "The device does not answer. Check that it is switched on, and that this is its port and its protocol."));
    if (greeted && now - *m_heardAt > silencePatience)
        giveUp(
            Message::tr("The device has fallen silent. Check its cable: it is unplugged, or the line is too noisy."));
    if (!m_commands.empty() && now - m_commandSince > silencePatience)
        giveUp(Message::tr("The device does not acknowledge commands. Check its cable: the line may be too noisy."));

    if (now >= m_heartbeatDueAt) sendBare(greeted ? wire::Type::Heartbeat : wire::Type::Hello, now);
    if (!m_commands.empty() && now >= m_commandDueAt) sendCommand(now);
}

void SphygmaProtocol::command(const Command& command, Seconds now)
{
    wire::Frame frame = std::visit([](const auto& given) { return frameOf(given); }, command);
    frame.sequence = m_sequence++;
    // Venting waits for nothing, and a new speed makes the last one pointless.
    std::erase_if(m_commands, [&frame](const wire::Frame& waiting) {
        return frame.type == wire::Type::Vent || waiting.type == wire::Type::Move;
    });
    m_commands.push_back(frame);
    if (m_commands.size() > 1) return;
    m_commandSince = now;
    sendCommand(now);
}

void SphygmaProtocol::takeGreeting(wire::Fields fields)
{
    if (const auto version = fields.take<std::uint8_t>(); version != wire::version) {
        giveUp(Message::tr("The device speaks version %1 of the protocol, and this Sphygma version %2.")
                   .arg(version)
                   .arg(wire::version));
        return;
    }
    DeviceInfo info;
    info.blank.origin = (fields.take<std::uint8_t>() & wire::simulatedFlag) != 0 ? Origin::Simulated : Origin::Recorded;
    const auto cuff = fields.take<wire::Cuff>();
    m_rate = fields.take<std::uint16_t>();
    for (auto length = fields.take<std::uint8_t>(); length > 0; --length)
        info.serial += std::clamp(fields.take<char>(), ' ', '~');
    std::vector<float> scales(fields.take<std::uint8_t>());
    for (float& scale : scales) {
        const auto signal = fields.take<wire::Signal>();
        if (signal == wire::Signal::Cuff && !info.cuffChannel) info.cuffChannel = info.blank.channels.size();
        info.blank.channels.push_back(channelFor(signal, m_rate));
        scale = fields.take<float>();
    }
    info.hasPump = info.serviceable = cuff != wire::Cuff::None;
    if (cuff == wire::Cuff::Shell || cuff == wire::Cuff::Air)
        info.blank.cuff.kind = cuff == wire::Cuff::Shell ? CuffKind::Shell : CuffKind::Air;

    const bool scaled =
        std::ranges::all_of(scales, [](float scale) { return std::isnormal(scale) && std::abs(scale) < 1e6F; });
    if (!fields.complete() || m_rate < 1 || scales.empty() || scales.size() > wire::mostChannels || !scaled ||
        (info.hasPump && !info.cuffChannel)) {
        giveUp(Message::tr("The device's greeting does not follow the protocol."));
        return;
    }
    m_scales = std::move(scales);
    inbox().greeting = std::move(info);
}

void SphygmaProtocol::takeSamples(wire::Fields fields, Seconds now)
{
    const auto first = fields.take<std::uint32_t>();
    const std::size_t moments = fields.left() / sizeof(std::int16_t) / m_scales.size();
    if (moments == 0) return;
    // The difference of two counters that wrap.
    const auto lost = static_cast<std::int32_t>(first - m_nextSample.value_or(first));
    // Or each short frame could claim a long loss, and fill the memory. A simulator's clock may run fast.
    const double credible = (longestLoss + now - m_greetedAt) * m_rate + mostLostForEachHeld * real(m_held);
    if (std::abs(static_cast<double>(lost)) > longestLoss * m_rate || real(m_lost) + lost > credible) {
        giveUp(Message::tr("The device has restarted. Check its power supply."));
        return;
    }
    if (lost < 0) return;
    m_lost += static_cast<std::size_t>(lost);
    m_held += moments;

    std::vector<float>& samples = inbox().samples;
    samples.insert(samples.end(), static_cast<std::size_t>(lost) * m_scales.size(), static_cast<float>(missing));
    for (std::size_t moment = 0; moment < moments; ++moment) {
        for (const float scale : m_scales) {
            const auto count = fields.take<std::int16_t>();
            samples.push_back(count == wire::noSample ? static_cast<float>(missing)
                                                      : static_cast<float>(count) * scale);
        }
    }
    m_nextSample = first + static_cast<std::uint32_t>(moments);
    m_heardAt = now;

    // The watchdog runs on the device's clock, and a simulator's may run fast.
    m_samplesSinceHeartbeat += moments;
    if (real(m_samplesSinceHeartbeat) > 1.5 * heartbeatEvery * m_rate) sendBare(wire::Type::Heartbeat, now);
}

void SphygmaProtocol::takeStatus(wire::Fields fields)
{
    CuffStatus status;
    status.state = fields.take<wire::State>();
    status.cause = fields.take<wire::Cause>();
    status.run = fields.take<std::uint8_t>();
    status.restLeft = fields.take<std::uint16_t>() / 1000.0;
    if (fields.complete()) inbox().status = status;
}

void SphygmaProtocol::takeAck(wire::Fields fields, Seconds now)
{
    const auto sequence = fields.take<std::uint8_t>();
    const auto answer = fields.take<wire::Answer>();
    if (!fields.complete() || m_commands.empty() || m_commands.front().sequence != sequence) return;
    // A move comes too late once the controller has vented by itself. Its status says why.
    const wire::Type type = m_commands.front().type;
    const bool late = (type == wire::Type::Move || type == wire::Type::Drive) && answer == wire::Answer::NotNow;
    if (type == wire::Type::BeginService && answer == wire::Answer::Unknown)
        giveUp(Message::tr("This controller's firmware has no service mode. Update it."));
    if (answer != wire::Answer::Done && !late)
        giveUp(Message::tr("The device refused a command (answer %1).").arg(static_cast<int>(answer)));
    m_commands.pop_front();
    m_commandSince = now;
    if (!m_commands.empty()) sendCommand(now);
}

void SphygmaProtocol::sendCommand(Seconds now)
{
    write(wire::Encoded(m_commands.front()).bytes());
    m_commandDueAt = now + repeatAfter;
}

void SphygmaProtocol::sendBare(wire::Type type, Seconds now)
{
    write(wire::Encoded({type}).bytes());
    m_heartbeatDueAt = now + heartbeatEvery;
    m_samplesSinceHeartbeat = 0;
}

} // namespace sphygma::device
