#include "device/controller/controller.h"

namespace sphygma::controller {
namespace {

/// These limits leave a margin to vent before 300 mmHg and 180 s. No command can raise them.
constexpr std::uint16_t maxCeilingMmHg = 295;
constexpr std::uint32_t maxInflationMs = 170'000;
constexpr std::uint32_t restMs = 30'000;
constexpr std::uint32_t watchdogMs = 1000;
constexpr float emptyMmHg = 15;
constexpr float maxRateMmHgPerS = 40;

constexpr std::uint32_t statusIntervalMs = 100;
constexpr std::size_t samplesPerFrame = 10;
constexpr std::size_t maxSerialLength = 32;

void countDown(std::uint32_t& leftMs, std::uint32_t elapsedMs)
{
    leftMs = leftMs > elapsedMs ? leftMs - elapsedMs : 0;
}

} // namespace

Controller::Controller(Board& board, const DeviceDescriptor& identity) : m_board(board), m_descriptor(identity)
{
    m_board.setSafe(true);
}

void Controller::receive(std::uint8_t byte)
{
    const wire::Frame* frame = m_decoder.feed(byte);
    // The device's own frame types are ignored, so that a serial line with echo cannot reset the watchdog.
    if (frame == nullptr || frame->type >= wire::FrameType::Greeting) return;
    m_watchdogLeftMs = watchdogMs;
    if (frame->type == wire::FrameType::Heartbeat) return;
    if (frame->type == wire::FrameType::Hello) {
        // A newly connected host does not know about a measurement in progress, so the cuff is vented.
        vent(wire::VentCause::Host);
        m_hasLastCommand = false;
        sendGreeting();
        return;
    }

    const bool repeat =
        m_hasLastCommand && frame->sequence == m_commandSequence && frame->type != wire::FrameType::Vent;
    if (!repeat) m_commandAnswer = executeCommand(*frame);
    m_hasLastCommand = true;
    m_commandSequence = frame->sequence;
    send(wire::Frame{wire::FrameType::Ack}.put(m_commandSequence).put(m_commandAnswer));
}

wire::AckCode Controller::executeCommand(const wire::Frame& command)
{
    switch (command.type) {
    case wire::FrameType::Begin:
    case wire::FrameType::BeginService: return handleBegin(command);
    case wire::FrameType::Drive: return handleDrive(wire::PayloadReader(command));
    case wire::FrameType::Move: return handleMove(wire::PayloadReader(command));
    case wire::FrameType::Vent: vent(wire::VentCause::Host); return wire::AckCode::Done;
    default: return wire::AckCode::Unknown;
    }
}

wire::AckCode Controller::handleBegin(const wire::Frame& command)
{
    wire::PayloadReader fields(command);
    const bool service = command.type == wire::FrameType::BeginService;
    const auto ceilingMmHg = service ? maxCeilingMmHg : fields.read<std::uint16_t>();
    if (!fields.isValid() || ceilingMmHg > maxCeilingMmHg || m_descriptor.cuff == wire::CuffType::None)
        return wire::AckCode::Invalid;
    const bool empty = highestMmHg() < emptyMmHg;
    if (m_state != wire::ControllerState::Idle || m_restLeftMs > 0 || !empty) return wire::AckCode::NotNow;

    m_state = wire::ControllerState::Inflated;
    m_cause = wire::VentCause::None;
    ++m_run;
    m_ceilingMmHg = ceilingMmHg;
    m_inflationLeftMs = maxInflationMs;
    m_moveLeftMs = 0;
    m_regulator = PressureRegulator(m_board.actuatorMmHg());
    m_isServiceMode = service;
    m_board.setService(service);
    m_board.setSafe(false);
    return wire::AckCode::Done;
}

wire::AckCode Controller::handleMove(wire::PayloadReader fields)
{
    const float speed = static_cast<float>(fields.read<std::int16_t>()) / 100;
    const auto durationMs = fields.read<std::uint16_t>();
    if (!fields.isValid() || speed > maxRateMmHgPerS || speed < -maxRateMmHgPerS) return wire::AckCode::Invalid;
    if (m_state != wire::ControllerState::Inflated || m_isServiceMode) return wire::AckCode::NotNow;
    m_speedMmHgPerS = speed;
    m_moveLeftMs = durationMs == wire::indefiniteDuration ? maxInflationMs : durationMs;
    return wire::AckCode::Done;
}

wire::AckCode Controller::handleDrive(wire::PayloadReader fields)
{
    const float flow = static_cast<float>(fields.read<std::int16_t>()) / 100;
    const auto open = fields.read<wire::Valve>();
    if (!fields.isValid() || flow > maxRateMmHgPerS || flow < -maxRateMmHgPerS || open > wire::Valve::Second)
        return wire::AckCode::Invalid;
    if (m_state != wire::ControllerState::Inflated || !m_isServiceMode) return wire::AckCode::NotNow;
    m_board.setFlow(flow);
    m_board.openValve(open);
    return wire::AckCode::Done;
}

void Controller::tick(std::uint32_t elapsedMs)
{
    for (std::uint32_t* leftMs : {&m_watchdogLeftMs, &m_inflationLeftMs, &m_moveLeftMs, &m_restLeftMs, &m_statusLeftMs})
        countDown(*leftMs, elapsedMs);

    if (m_state == wire::ControllerState::Inflated) {
        const float speed = m_moveLeftMs > 0 ? m_speedMmHgPerS : 0;
        if (!m_isServiceMode)
            m_board.setFlow(m_regulator.step(static_cast<float>(elapsedMs) / 1000, speed, m_board.actuatorMmHg()));
        if (const wire::VentCause cause = checkSafetyLimits(); cause != wire::VentCause::None) vent(cause);
    } else if (m_state == wire::ControllerState::Venting && highestMmHg() < emptyMmHg) {
        m_state = wire::ControllerState::Idle;
        m_restLeftMs = restMs;
    }
    if (m_statusLeftMs == 0 && isHostAlive()) sendStatus();
}

wire::VentCause Controller::checkSafetyLimits()
{
    if (m_board.pressureSwitchTripped()) return wire::VentCause::PressureSwitch;
    // The comparison is written so that a NaN from a sensor also violates the limit.
    const bool belowCeiling = m_board.cuffMmHg() <= m_ceilingMmHg && m_board.actuatorMmHg() <= m_ceilingMmHg;
    if (!belowCeiling) return wire::VentCause::PressureLimit;
    if (m_inflationLeftMs == 0) return wire::VentCause::TimeLimit;
    return isHostAlive() ? m_regulator.fault() : wire::VentCause::Watchdog;
}

void Controller::vent(wire::VentCause cause)
{
    m_board.setFlow(0);
    m_board.openValve(wire::Valve::None);
    m_board.setSafe(true);
    if (m_state != wire::ControllerState::Inflated) return;
    m_state = wire::ControllerState::Venting;
    m_cause = cause;
    m_statusLeftMs = 0;
}

float Controller::highestMmHg()
{
    const float cuff = m_board.cuffMmHg();
    const float actuator = m_board.actuatorMmHg();
    return cuff > actuator ? cuff : actuator;
}

void Controller::addSample(std::span<const std::int16_t> values)
{
    if (m_samples.size == 0) m_samples.put(m_sampleNumber);
    for (const std::int16_t value : values)
        m_samples.put(value);
    ++m_sampleNumber;
    if (m_samples.size < sizeof(m_sampleNumber) + samplesPerFrame * values.size_bytes()) return;
    if (isHostAlive()) send(m_samples);
    m_samples.size = 0;
}

void Controller::sendGreeting()
{
    wire::Frame frame{wire::FrameType::Greeting};
    frame.put(wire::version)
        .put(m_descriptor.simulated ? wire::simulatedFlag : std::uint8_t{0})
        .put(m_descriptor.cuff)
        .put(m_descriptor.rateHz);
    const std::size_t length =
        m_descriptor.serial.size() < maxSerialLength ? m_descriptor.serial.size() : maxSerialLength;
    frame.put(static_cast<std::uint8_t>(length));
    for (std::size_t i = 0; i < length; ++i)
        frame.put(m_descriptor.serial[i]);
    frame.put(static_cast<std::uint8_t>(m_descriptor.channels.size()));
    for (const ChannelSpec& channel : m_descriptor.channels)
        frame.put(channel.signal).put(channel.scale);
    send(frame);
}

void Controller::sendStatus()
{
    m_statusLeftMs = statusIntervalMs;
    send(wire::Frame{wire::FrameType::Status}.put(m_state).put(m_cause).put(m_run).put(
        static_cast<std::uint16_t>(m_restLeftMs)));
}

void Controller::send(wire::Frame& frame)
{
    frame.sequence = m_sequence++;
    m_board.send(wire::EncodedFrame(frame).bytes());
}

bool Controller::isHostAlive() const
{
    return m_watchdogLeftMs > 0;
}

} // namespace sphygma::controller
