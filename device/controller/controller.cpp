#include "device/controller/controller.h"

namespace sphygma::controller {
namespace {

/// These leave room to vent before 300 mmHg and 180 s. No command can raise them.
constexpr std::uint16_t highestCeilingMmHg = 295;
constexpr std::uint32_t longestInflationMs = 170'000;
constexpr std::uint32_t restMs = 30'000;
constexpr std::uint32_t watchdogMs = 1000;
constexpr float emptyMmHg = 15;
constexpr float fastestMmHgPerS = 40;

constexpr std::uint32_t statusEveryMs = 100;
constexpr std::size_t samplesPerFrame = 10;
constexpr std::size_t longestSerial = 32;

void countDown(std::uint32_t& leftMs, std::uint32_t elapsedMs)
{
    leftMs = leftMs > elapsedMs ? leftMs - elapsedMs : 0;
}

} // namespace

Controller::Controller(Board& board, const Identity& identity) : m_board(board), m_identity(identity)
{
    m_board.setSafe(true);
}

void Controller::receive(std::uint8_t byte)
{
    const wire::Frame* frame = m_decoder.take(byte);
    // A line that echoes must not feed the watchdog.
    if (frame == nullptr || frame->type >= wire::Type::Greeting) return;
    m_watchdogLeftMs = watchdogMs;
    if (frame->type == wire::Type::Heartbeat) return;
    if (frame->type == wire::Type::Hello) {
        // A new host knows nothing of a measurement that is under way.
        vent(wire::Cause::Host);
        m_commanded = false;
        greet();
        return;
    }

    const bool repeat = m_commanded && frame->sequence == m_commandSequence && frame->type != wire::Type::Vent;
    if (!repeat) m_commandAnswer = obey(*frame);
    m_commanded = true;
    m_commandSequence = frame->sequence;
    send(wire::Frame{wire::Type::Ack}.put(m_commandSequence).put(m_commandAnswer));
}

wire::Answer Controller::obey(const wire::Frame& command)
{
    switch (command.type) {
    case wire::Type::Begin:
    case wire::Type::BeginService: return begin(command);
    case wire::Type::Drive: return drive(wire::Fields(command));
    case wire::Type::Move: return move(wire::Fields(command));
    case wire::Type::Vent: vent(wire::Cause::Host); return wire::Answer::Done;
    default: return wire::Answer::Unknown;
    }
}

wire::Answer Controller::begin(const wire::Frame& command)
{
    wire::Fields fields(command);
    const bool service = command.type == wire::Type::BeginService;
    const auto ceilingMmHg = service ? highestCeilingMmHg : fields.take<std::uint16_t>();
    if (!fields.complete() || ceilingMmHg > highestCeilingMmHg || m_identity.cuff == wire::Cuff::None)
        return wire::Answer::Invalid;
    const bool empty = highestMmHg() < emptyMmHg;
    if (m_state != wire::State::Idle || m_restLeftMs > 0 || !empty) return wire::Answer::NotNow;

    m_state = wire::State::Inflated;
    m_cause = wire::Cause::None;
    ++m_run;
    m_ceilingMmHg = ceilingMmHg;
    m_inflationLeftMs = longestInflationMs;
    m_moveLeftMs = 0;
    m_regulator = Regulator(m_board.actuatorMmHg());
    m_service = service;
    m_board.setService(service);
    m_board.setSafe(false);
    return wire::Answer::Done;
}

wire::Answer Controller::move(wire::Fields fields)
{
    const float speed = static_cast<float>(fields.take<std::int16_t>()) / 100;
    const auto durationMs = fields.take<std::uint16_t>();
    if (!fields.complete() || speed > fastestMmHgPerS || speed < -fastestMmHgPerS) return wire::Answer::Invalid;
    if (m_state != wire::State::Inflated || m_service) return wire::Answer::NotNow;
    m_speedMmHgPerS = speed;
    m_moveLeftMs = durationMs == wire::untilFurtherNotice ? longestInflationMs : durationMs;
    return wire::Answer::Done;
}

wire::Answer Controller::drive(wire::Fields fields)
{
    const float flow = static_cast<float>(fields.take<std::int16_t>()) / 100;
    const auto open = fields.take<wire::Valve>();
    if (!fields.complete() || flow > fastestMmHgPerS || flow < -fastestMmHgPerS || open > wire::Valve::Second)
        return wire::Answer::Invalid;
    if (m_state != wire::State::Inflated || !m_service) return wire::Answer::NotNow;
    m_board.setFlow(flow);
    m_board.openValve(open);
    return wire::Answer::Done;
}

void Controller::tick(std::uint32_t elapsedMs)
{
    for (std::uint32_t* leftMs : {&m_watchdogLeftMs, &m_inflationLeftMs, &m_moveLeftMs, &m_restLeftMs, &m_statusLeftMs})
        countDown(*leftMs, elapsedMs);

    if (m_state == wire::State::Inflated) {
        const float speed = m_moveLeftMs > 0 ? m_speedMmHgPerS : 0;
        if (!m_service)
            m_board.setFlow(m_regulator.step(static_cast<float>(elapsedMs) / 1000, speed, m_board.actuatorMmHg()));
        if (const wire::Cause cause = brokenLimit(); cause != wire::Cause::None) vent(cause);
    } else if (m_state == wire::State::Venting && highestMmHg() < emptyMmHg) {
        m_state = wire::State::Idle;
        m_restLeftMs = restMs;
    }
    if (m_statusLeftMs == 0 && hostIsThere()) sendStatus();
}

wire::Cause Controller::brokenLimit()
{
    if (m_board.pressureSwitchTripped()) return wire::Cause::PressureSwitch;
    // Written so that a sensor that gives no number breaks the limit too.
    const bool belowCeiling = m_board.cuffMmHg() <= m_ceilingMmHg && m_board.actuatorMmHg() <= m_ceilingMmHg;
    if (!belowCeiling) return wire::Cause::PressureLimit;
    if (m_inflationLeftMs == 0) return wire::Cause::TimeLimit;
    return hostIsThere() ? m_regulator.fault() : wire::Cause::Watchdog;
}

void Controller::vent(wire::Cause cause)
{
    m_board.setFlow(0);
    m_board.openValve(wire::Valve::None);
    m_board.setSafe(true);
    if (m_state != wire::State::Inflated) return;
    m_state = wire::State::Venting;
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
    if (hostIsThere()) send(m_samples);
    m_samples.size = 0;
}

void Controller::greet()
{
    wire::Frame frame{wire::Type::Greeting};
    frame.put(wire::version)
        .put(m_identity.simulated ? wire::simulatedFlag : std::uint8_t{0})
        .put(m_identity.cuff)
        .put(m_identity.rateHz);
    const std::size_t length = m_identity.serial.size() < longestSerial ? m_identity.serial.size() : longestSerial;
    frame.put(static_cast<std::uint8_t>(length));
    for (std::size_t i = 0; i < length; ++i)
        frame.put(m_identity.serial[i]);
    frame.put(static_cast<std::uint8_t>(m_identity.channels.size()));
    for (const ChannelSpec& channel : m_identity.channels)
        frame.put(channel.signal).put(channel.scale);
    send(frame);
}

void Controller::sendStatus()
{
    m_statusLeftMs = statusEveryMs;
    send(wire::Frame{wire::Type::Status}.put(m_state).put(m_cause).put(m_run).put(
        static_cast<std::uint16_t>(m_restLeftMs)));
}

void Controller::send(wire::Frame& frame)
{
    frame.sequence = m_sequence++;
    m_board.send(wire::Encoded(frame).bytes());
}

bool Controller::hostIsThere() const
{
    return m_watchdogLeftMs > 0;
}

} // namespace sphygma::controller
