#include "device/procedures/spot_reading.h"

#include <algorithm>

namespace sphygma::device {
namespace {

constexpr Seconds longestEmptying = 10;
constexpr Seconds estimateOnTheWayUp = 0.4;
constexpr Seconds estimateOnTheWayDown = 1.5;
/// The ramp is steered by the highest pressure within this time, so that no pulse's peak is missed.
constexpr Seconds steeringWindow = 0.2;
constexpr Fraction noisyLineLoss = 0.03;

MmHg recentHighest(const Situation& situation)
{
    MmHg highest = situation.pressure.value_or(0);
    for (const float sample :
         situation.cuff.subspan(backBy(situation.cuff.size(), nearestIndex(steeringWindow * situation.rate))))
        highest = std::fmax(highest, sample);
    return highest;
}

} // namespace

SpotReading::SpotReading(const ReadingPlan& plan, Hertz rate) : m_age(plan.age), m_ramp(plan), m_guard(plan.age, rate)
{}

std::vector<Command> SpotReading::step(const Situation& situation)
{
    if (m_stage == Stage::Waiting) return wait(situation);
    if (m_stage == Stage::Ramping) return ramp(situation);
    if (m_stage == Stage::Venting) awaitEmptyCuff(situation);
    return {};
}

std::vector<Command> SpotReading::wait(const Situation& situation)
{
    if (!m_stageSince || situation.restLeft > 0) m_stageSince = situation.now;
    const bool empty = situation.status && situation.status->state == wire::State::Idle && situation.pressure &&
                       std::abs(*situation.pressure) < emptyCuff;
    if (situation.now - *m_stageSince > longestEmptying)
        lose({ErrorKind::SensorStuck, Message::tr("The device does not report an empty cuff. Take the cuff off, and "
                                                  "have the sensor and the valves checked.")});
    if (!empty || situation.restLeft > 0 || m_stage != Stage::Waiting) return {};

    m_ending.zero = situation.pressure;
    m_stage = Stage::Ramping;
    m_stageSince = situation.now;
    m_runBefore = situation.status->run;
    // A sensor that reads low must not let the cuff go higher.
    return {BeginCommand{ceilingFor(m_age) + std::min(std::round(*situation.pressure), 0.0)}};
}

std::vector<Command> SpotReading::ramp(const Situation& situation)
{
    // By whichever clock is ahead, so that a device cannot stretch the time limit by sampling slowly.
    const Seconds inflatedFor = std::max(situation.recorded, situation.now - *m_stageSince);
    const auto broken =
        m_guard.check(situation.cuff.subspan(std::exchange(m_checked, situation.cuff.size())), inflatedFor);
    const CuffStatus& status = *situation.status;
    if (!m_ending.abort && status.run != m_runBefore && status.state != wire::State::Inflated)
        m_ending.abort = errorFor(status.cause);
    if (!m_ending.abort) m_ending.abort = broken;

    const MmHg pressure = recentHighest(situation);
    m_highest = std::max(m_highest, pressure);
    const auto move = m_ramp.steer(situation.recorded, pressure);
    if (!m_ending.abort && m_ramp.phase() != Phase::Venting)
        return move ? std::vector<Command>{*move} : std::vector<Command>{};
    m_stage = Stage::Venting;
    m_stageSince = situation.now;
    return {VentCommand{}};
}

void SpotReading::awaitEmptyCuff(const Situation& situation)
{
    const Seconds venting = situation.now - *m_stageSince;
    const bool idle =
        situation.status->state == wire::State::Idle && (situation.status->run != m_runBefore || venting > 1);
    const bool empty = idle && situation.pressure < *m_ending.zero + emptyCuff / 2;
    if (!empty && venting < (idle ? longestEmptying / 4 : longestEmptying)) return;

    m_stage = Stage::Ended;
    if (!idle) {
        Message alarm = Message::tr("The device does not report that the cuff is empty: take it off the arm now.");
        m_ending.abort = m_ending.abort ? Error{m_ending.abort->kind,
                                                Message::tr("%1 %2").arg(m_ending.abort->message).arg(std::move(alarm))}
                                        : Error{ErrorKind::ValveStuck, std::move(alarm)};
    }
    const auto lost = std::ranges::count_if(situation.cuff, [](float sample) { return std::isnan(sample); });
    if (const Fraction loss = static_cast<double>(lost) / real(situation.cuff.size() + 1); loss > noisyLineLoss) {
        m_ending.warnings.push_back(
            Message::tr("The line is noisy: %1 % of the samples were lost. Check the cable.").arg(100 * loss));
        m_noisyLine = Error{ErrorKind::NoisyLine, m_ending.warnings.back()};
    }
}

void SpotReading::stop()
{
    if (!m_ending.abort) m_ending.abort = stoppedByUser();
    if (m_stage == Stage::Waiting) m_stage = Stage::Ended;
}

void SpotReading::lose(const Error& error)
{
    if (!m_ending.abort) m_ending.abort = error;
    m_stage = Stage::Ended;
}

std::optional<Seconds> SpotReading::estimateEvery() const
{
    if (m_stage != Stage::Ramping) return std::nullopt;
    return m_ramp.phase() == Phase::Deflating ? estimateOnTheWayDown : estimateOnTheWayUp;
}

void SpotReading::learn(const cuff::Analysis& live, Seconds recorded)
{
    m_ramp.learn(live, recorded);
}

Error SpotReading::explain(const Error& refusal) const
{
    if (m_noisyLine) return *m_noisyLine;
    if (refusal.kind == ErrorKind::SystolicNotReached)
        return {refusal.kind,
                Message::tr("The systolic pressure was not reached at %1 mmHg, with a limit of %2; or movement or an "
                            "irregular heartbeat hid it. Check the choice of adult or child, and measure again.")
                    .arg(m_highest)
                    .arg(ceilingFor(m_age))};
    // The ramp went where the pulses sent it, so it is they that were at fault.
    if (refusal.kind == ErrorKind::DiastolicNotReached || refusal.kind == ErrorKind::Implausible ||
        refusal.kind == ErrorKind::TooFewPulses)
        return {ErrorKind::Movement,
                Message::tr("The pulses did not rise and fade as they should: movement, an irregular "
                            "heartbeat or a loose cuff. Keep the arm still and measure again.")};
    if (refusal.kind == ErrorKind::Noise)
        return {
            refusal.kind,
            Message::tr(
                "Noise, movement or an irregular heartbeat hides the pulse. Keep the arm still and measure again.")};
    return refusal;
}

Progress SpotReading::progress() const
{
    if (m_stage == Stage::Waiting) return {Phase::Waiting, Advice::None, {}};
    return {m_stage == Stage::Ramping ? m_ramp.phase() : Phase::Venting, Advice::None,
            m_ending.abort ? std::nullopt : m_ramp.provisional()};
}

std::optional<Ending> SpotReading::ending() const
{
    return m_stage == Stage::Ended ? std::optional(m_ending) : std::nullopt;
}

} // namespace sphygma::device
