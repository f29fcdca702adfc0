#include "device/protocols/sphygma_protocol.h"

#include "core/signal/series.h"

#include <algorithm>

namespace sphygma::device {
namespace {

constexpr Seconds heartbeatInterval = 0.1;
constexpr Seconds retransmitInterval = 0.1;
/// A board that restarts when its port is opened needs this long to answer.
constexpr Seconds greetingTimeout = 5;
constexpr Seconds responseTimeout = 2;
/// A jump in the sample numbers of more than this duration means that the device has restarted.
constexpr Seconds maxSampleGap = 30;
constexpr double maxLostPerReceivedSample = 20;

Channel makeChannel(wire::SignalType signal, Hertz rate)
{
    switch (signal) {
    case wire::SignalType::Cuff: return {"cuff", "mmHg", rate, {}};
    case wire::SignalType::Ecg: return {"ECG", "mV", rate, {}};
    case wire::SignalType::Pulse: return {"PPG", "", rate, {}};
    case wire::SignalType::Spo2: return {"SpO2", "%", rate, {}};
    case wire::SignalType::Breathing: return {"Resp", "", rate, {}};
    case wire::SignalType::SecondPulse: return {"PPG2", "", rate, {}};
    }
    return {"signal " + std::to_string(static_cast<int>(signal)), "", rate, {}};
}

wire::Frame toFrame(const BeginInflationCommand& begin)
{
    return wire::Frame{wire::FrameType::Begin}.put(static_cast<std::uint16_t>(begin.pressureLimit));
}

wire::Frame toFrame(const MoveCommand& move)
{
    const auto durationMs =
        move.duration ? static_cast<std::uint16_t>(*move.duration * 1000) : wire::indefiniteDuration;
    return wire::Frame{wire::FrameType::Move}
        .put(static_cast<std::int16_t>(std::lround(move.speed * 100)))
        .put(durationMs);
}

wire::Frame toFrame(const BeginServiceCommand& /*begin*/)
{
    return {wire::FrameType::BeginService};
}

wire::Frame toFrame(const DriveCommand& drive)
{
    return wire::Frame{wire::FrameType::Drive}
        .put(static_cast<std::int16_t>(std::lround(drive.flow * 100)))
        .put(drive.open);
}

/// Encodes Vent. Commands that only an NIBP module understands also map to it, because venting is always safe.
wire::Frame toFrame(const auto& /*vent*/)
{
    return {wire::FrameType::Vent};
}

} // namespace

void SphygmaProtocol::receive(wire::ByteView bytes, Seconds now)
{
    for (const std::uint8_t byte : bytes) {
        const wire::Frame* frame = m_decoder.feed(byte);
        if (frame == nullptr) continue;
        if (m_scales.empty()) {
            if (frame->type != wire::FrameType::Greeting) continue;
            handleGreeting(wire::PayloadReader(*frame));
            m_lastReceiveTime = m_greetingTime = now;
        }
        if (frame->type == wire::FrameType::Samples) handleSamples(wire::PayloadReader(*frame), now);
        if (frame->type == wire::FrameType::Status) handleStatus(wire::PayloadReader(*frame));
        if (frame->type == wire::FrameType::Ack) handleAck(wire::PayloadReader(*frame), now);
    }
}

void SphygmaProtocol::tick(Seconds now)
{
    const bool greeted = !m_scales.empty();
    if (!m_lastReceiveTime) m_lastReceiveTime = now;
    if (!greeted && now - *m_lastReceiveTime > greetingTimeout)
        failConnection(Message::tr("The device does not respond. Check that it is switched on, and that the port and "
                                   "the protocol are correct."));
    if (greeted && now - *m_lastReceiveTime > responseTimeout)
        failConnection(Message::tr("The device has stopped sending data. Check its cable: it is unplugged, or there is "
                                   "too much interference."));
    if (!m_commands.empty() && now - m_commandSince > responseTimeout)
        failConnection(Message::tr(
            "The device does not acknowledge commands. Check its cable: there may be too much interference."));

    if (now >= m_heartbeatDueAt) sendEmptyFrame(greeted ? wire::FrameType::Heartbeat : wire::FrameType::Hello, now);
    if (!m_commands.empty() && now >= m_commandDueAt) transmitPendingCommand(now);
}

void SphygmaProtocol::submitCommand(const Command& command, Seconds now)
{
    wire::Frame frame = std::visit([](const auto& given) { return toFrame(given); }, command);
    frame.sequence = m_sequence++;
    // Vent replaces all queued commands, and any new command supersedes a queued Move.
    std::erase_if(m_commands, [&frame](const wire::Frame& waiting) {
        return frame.type == wire::FrameType::Vent || waiting.type == wire::FrameType::Move;
    });
    m_commands.push_back(frame);
    if (m_commands.size() > 1) return;
    m_commandSince = now;
    transmitPendingCommand(now);
}

void SphygmaProtocol::handleGreeting(wire::PayloadReader fields)
{
    if (const auto version = fields.read<std::uint8_t>(); version != wire::version) {
        failConnection(Message::tr("The device uses protocol version %1, but this release of Sphygma uses version %2.")
                           .arg(version)
                           .arg(wire::version));
        return;
    }
    DeviceInfo info;
    info.recordingTemplate.origin =
        (fields.read<std::uint8_t>() & wire::simulatedFlag) != 0 ? Origin::Simulated : Origin::Recorded;
    const auto cuff = fields.read<wire::CuffType>();
    m_rate = fields.read<std::uint16_t>();
    for (auto length = fields.read<std::uint8_t>(); length > 0; --length)
        info.serial += std::clamp(fields.read<char>(), ' ', '~');
    std::vector<float> scales(fields.read<std::uint8_t>());
    for (float& scale : scales) {
        const auto signal = fields.read<wire::SignalType>();
        if (signal == wire::SignalType::Cuff && !info.cuffChannel)
            info.cuffChannel = info.recordingTemplate.channels.size();
        info.recordingTemplate.channels.push_back(makeChannel(signal, m_rate));
        scale = fields.read<float>();
    }
    info.hasPump = info.supportsServiceTests = cuff != wire::CuffType::None;
    if (cuff == wire::CuffType::Shell || cuff == wire::CuffType::Air)
        info.recordingTemplate.cuff.kind = cuff == wire::CuffType::Shell ? CuffKind::Shell : CuffKind::Air;

    const bool scaled =
        std::ranges::all_of(scales, [](float scale) { return std::isnormal(scale) && std::abs(scale) < 1e6F; });
    if (!fields.isValid() || m_rate < 1 || scales.empty() || scales.size() > wire::maxChannels || !scaled ||
        (info.hasPump && !info.cuffChannel)) {
        failConnection(Message::tr("The device's identification message does not conform to the protocol."));
        return;
    }
    m_scales = std::move(scales);
    events().deviceInfo = std::move(info);
}

void SphygmaProtocol::handleSamples(wire::PayloadReader fields, Seconds now)
{
    const auto first = fields.read<std::uint32_t>();
    const std::size_t sampleCount = fields.bytesLeft() / sizeof(std::int16_t) / m_scales.size();
    if (sampleCount == 0) return;
    // The signed difference of the two counters stays correct when they wrap around.
    const auto lost = static_cast<std::int32_t>(first - m_nextSample.value_or(first));
    // The total loss is bounded, or each short frame could claim a long gap and exhaust the memory. The bound also
    // grows with the samples received, because a simulator's clock may run fast.
    const double credible =
        (maxSampleGap + now - m_greetingTime) * m_rate + maxLostPerReceivedSample * toDouble(m_receivedSamples);
    if (std::abs(static_cast<double>(lost)) > maxSampleGap * m_rate || toDouble(m_lostSamples) + lost > credible) {
        failConnection(Message::tr("The device has restarted. Check its power supply."));
        return;
    }
    if (lost < 0) return;
    m_lostSamples += static_cast<std::size_t>(lost);
    m_receivedSamples += sampleCount;

    std::vector<float>& samples = events().samples;
    samples.insert(samples.end(), static_cast<std::size_t>(lost) * m_scales.size(), static_cast<float>(missing));
    for (std::size_t moment = 0; moment < sampleCount; ++moment) {
        for (const float scale : m_scales) {
            const auto count = fields.read<std::int16_t>();
            samples.push_back(count == wire::missingSample ? static_cast<float>(missing)
                                                           : static_cast<float>(count) * scale);
        }
    }
    m_nextSample = first + static_cast<std::uint32_t>(sampleCount);
    m_lastReceiveTime = now;

    // Heartbeats are also paced by the samples, because the watchdog runs on the device's clock, which may be fast in a
    // simulator.
    m_samplesSinceHeartbeat += sampleCount;
    if (toDouble(m_samplesSinceHeartbeat) > 1.5 * heartbeatInterval * m_rate)
        sendEmptyFrame(wire::FrameType::Heartbeat, now);
}

void SphygmaProtocol::handleStatus(wire::PayloadReader fields)
{
    CuffStatus status;
    status.state = fields.read<wire::ControllerState>();
    status.cause = fields.read<wire::VentCause>();
    status.run = fields.read<std::uint8_t>();
    status.restLeft = fields.read<std::uint16_t>() / 1000.0;
    if (fields.isValid()) events().status = status;
}

void SphygmaProtocol::handleAck(wire::PayloadReader fields, Seconds now)
{
    const auto sequence = fields.read<std::uint8_t>();
    const auto answer = fields.read<wire::AckCode>();
    if (!fields.isValid() || m_commands.empty() || m_commands.front().sequence != sequence) return;
    // A Move or Drive is refused once the controller has vented by itself. That is not a fault here, and the Status
    // frame gives the cause.
    const wire::FrameType type = m_commands.front().type;
    const bool late =
        (type == wire::FrameType::Move || type == wire::FrameType::Drive) && answer == wire::AckCode::NotNow;
    if (type == wire::FrameType::BeginService && answer == wire::AckCode::Unknown)
        failConnection(Message::tr("This controller's firmware has no service mode. Update it."));
    if (answer != wire::AckCode::Done && !late)
        failConnection(Message::tr("The device rejected a command (response code %1).").arg(static_cast<int>(answer)));
    m_commands.pop_front();
    m_commandSince = now;
    if (!m_commands.empty()) transmitPendingCommand(now);
}

void SphygmaProtocol::transmitPendingCommand(Seconds now)
{
    write(wire::EncodedFrame(m_commands.front()).bytes());
    m_commandDueAt = now + retransmitInterval;
}

void SphygmaProtocol::sendEmptyFrame(wire::FrameType type, Seconds now)
{
    write(wire::EncodedFrame({type}).bytes());
    m_heartbeatDueAt = now + heartbeatInterval;
    m_samplesSinceHeartbeat = 0;
}

} // namespace sphygma::device
