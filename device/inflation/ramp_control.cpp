#include "device/inflation/ramp_control.h"

#include <algorithm>

namespace sphygma::device {
namespace {

constexpr MmHg contactPressure = 30;
constexpr MmHgPerSecond contactSpeed = 22;
constexpr MmHgPerSecond fastSpeed = 28;
/// In mmHg a pulse, below and above the mean pressure.
constexpr MmHg strideBelowMean = 8;
constexpr MmHg strideAboveMean = 6;
constexpr MmHgPerSecond fastestRise = 12;
constexpr MmHg aboveSystolic = 20;
/// While the pulses are large or growing, the top stays this far ahead.
constexpr MmHg beyondLargePulses = 45;
constexpr Fraction stillGrowing = 0.97;
/// No ramp goes nearer to the ceiling than this.
constexpr MmHg ceilingRoom = 17;
/// A shell cuff's next pulse can peak far above the last. So the last of the way to there is taken slowly.
constexpr MmHg slowZone = 35;
constexpr MmHg strideInSlowZone = 4;
/// A rise that no estimate has renewed for this long comes to a halt.
constexpr Seconds riseLeash = 2.5;

constexpr MmHg pumpHigherBy = 70;

/// The way down puts this many pulses between the systolic pressure and this share of the diastolic.
constexpr double pulsesOnTheWayDown = 25;
constexpr Fraction diastolicShare = 0.9;
constexpr MmHg blindFallPerPulse = 3;
constexpr MmHgPerSecond slowestFall = 1.5;
constexpr MmHgPerSecond fastestFall = 8;
/// The curve's low flank is only sure once the ramp has gone this far below the diastolic pressure.
constexpr MmHg belowDiastolic = 15;

/// Whether a quick reading can end at the top. The fast way up widens the pulses' envelope, so that a pulse pressure of
/// 15 mmHg reads as about 40. The limits come from sweeps on the simulator.
bool isWayUpEnough(const cuff::Analysis& live)
{
    constexpr MmHg narrowestOnAir = 44;
    /// A shell cuff's pulses grow with the pulse pressure, which tells more than their envelope does.
    constexpr Fraction smallestShellPulseOverDiastolic = 0.18;
    constexpr MmHg widestOnShell = 100;
    /// A slow pulse leaves the longest strides between its beats.
    constexpr PerMinute slowPulse = 58;
    constexpr MmHg narrowestIfSlow = 55;
    constexpr PerMinute slowestPulse = 37;

    if (!live.reading || live.reading->rhythm.rate < slowestPulse) return false;
    const MmHg diastolic = live.reading->pressures.diastolic;
    const MmHg pulsePressure = live.reading->pressures.systolic - diastolic;
    if (live.reading->rhythm.rate < slowPulse && pulsePressure < narrowestIfSlow) return false;
    if (live.evidence->cuffKind() == CuffKind::Air) return pulsePressure >= narrowestOnAir;
    return live.train->largestHeight() >= smallestShellPulseOverDiastolic * diastolic && pulsePressure <= widestOnShell;
}

} // namespace

RampControl::RampControl(const ReadingPlan& plan)
    : m_highestTop(ceilingFor(plan.age) - ceilingRoom),
      m_usualTop(usualTopFor(plan.age)),
      m_top(m_usualTop),
      m_mode(plan.mode)
{}

std::optional<MoveCommand> RampControl::steer(Seconds time, MmHg pressure)
{
    advancePhase(time, pressure);
    if (!m_nearTheTop && pressure > m_highestTop - slowZone && m_phase != Phase::Deflating)
        m_nearTheTop = m_commandDue = true;
    if (m_phase == Phase::Venting || !std::exchange(m_commandDue, false)) return std::nullopt;
    const bool steered = m_phase == Phase::Inflating && m_mode != Mode::DeflationOnly;
    return MoveCommand{speed(time), steered ? std::optional(riseLeash) : std::nullopt};
}

void RampControl::advancePhase(Seconds time, MmHg pressure)
{
    switch (m_phase) {
    case Phase::Filling:
        if (pressure >= contactPressure) enter(Phase::Inflating, time, pressure);
        break;
    case Phase::Inflating:
        if (pressure >= m_top || m_heldSince) leaveTheTop(time, pressure);
        break;
    case Phase::PumpingHigher:
        if (pressure >= m_top) enter(Phase::Deflating, time, pressure);
        break;
    case Phase::Deflating:
        if (m_topWasTooLow && mayPumpHigher()) {
            m_top = std::min(m_phaseFrom + pumpHigherBy, m_highestTop);
            m_pumpedHigher = true;
            m_provisional.reset();
            enter(Phase::PumpingHigher, time, pressure);
        } else if (pressure <= m_bottom) {
            enter(Phase::Venting, time, pressure);
        }
        break;
    default: break;
    }
}

void RampControl::leaveTheTop(Seconds time, MmHg pressure)
{
    if (m_mode == Mode::Quick) {
        if (!m_heldSince) {
            m_heldSince = time;
            m_commandDue = true;
        }
        if (m_learntUpTo < *m_heldSince + m_period && time < *m_heldSince + riseLeash) return;
    }
    m_provisional = m_rising;
    // A way up that gave no reliable reading gets its second chance on the way down.
    enter(m_mode == Mode::Quick && m_provisional && m_wayUpIsEnough ? Phase::Venting : Phase::Deflating, time,
          pressure);
}

void RampControl::enter(Phase phase, Seconds time, MmHg pressure)
{
    m_phase = phase;
    m_phaseSince = time;
    m_phaseFrom = pressure;
    m_commandDue = true;
    m_nearTheTop = false;
    m_heldSince.reset();
    m_bottom = lowestBottom;
}

bool RampControl::mayPumpHigher() const
{
    return !m_pumpedHigher && m_phaseFrom < m_highestTop - aboveSystolic;
}

MmHgPerSecond RampControl::speed(Seconds time) const
{
    if (m_phase == Phase::Filling) return contactSpeed;
    if (m_heldSince) return 0;
    if (m_nearTheTop) return strideInSlowZone / std::max(m_period, 0.6);
    if (m_phase == Phase::PumpingHigher || (m_phase == Phase::Inflating && m_mode == Mode::DeflationOnly))
        return fastSpeed;
    if (m_phase == Phase::Inflating)
        return std::min((m_pastMean ? strideAboveMean : strideBelowMean) / m_period, fastestRise);

    const MmHg stride =
        m_provisional ? (m_provisional->pressures.systolic - diastolicShare * m_provisional->pressures.diastolic) /
                            pulsesOnTheWayDown
                      : blindFallPerPulse;
    const MmHgPerSecond inTime = (m_phaseFrom - lowestBottom) / std::max(0.9 * longestInflation - time, 1.0);
    return -std::clamp(std::max(stride / m_period, inTime), slowestFall, fastestFall);
}

void RampControl::learn(const cuff::Analysis& live, Seconds time)
{
    m_learntUpTo = time;
    if (m_phase == Phase::Inflating) m_commandDue = true;
    m_rising.reset();
    // Just after a turn, the latest ramp is still the one before it.
    if (live.train == nullptr || time < m_phaseSince || live.train->pressure.end() < m_phaseSince + 2) return;
    m_period = live.train->period;
    const bool rising = live.train->direction == cuff::Direction::Rising;
    if (m_phase == Phase::Inflating && rising && m_mode != Mode::DeflationOnly) learnRising(live);
    if (m_phase == Phase::Deflating && !rising) learnFalling(live);
}

void RampControl::learnRising(const cuff::Analysis& live)
{
    const auto& values = live.estimation.values;
    m_pastMean = m_pastMean || values[cuff::Estimate::Map2] || values[cuff::Estimate::FixedRatioMean];
    if (live.reading) m_rising = *live.reading;
    m_wayUpIsEnough = isWayUpEnough(live);

    // A ramp that is refused for its low end has still closed the artery.
    const bool tooLow = !live.reading && live.reading.error().kind == ErrorKind::SystolicNotReached;
    const auto& heights = live.estimation.fixedRatio;
    const bool uneven = !live.reading && live.reading.error().kind == ErrorKind::Movement;
    const bool closed = live.reading || (!tooLow && !uneven && heights && heights->level.values.back() < 0.5);
    const auto systolic =
        values[cuff::Estimate::Sap2] ? values[cuff::Estimate::Sap2] : live.estimation.fused.pressures.systolic;
    const MmHg reached = live.train->clamp.values.back();
    if (closed)
        m_top = systolic ? *systolic + aboveSystolic : reached;
    else if (cuff::topWasTooLow(live) || (tooLow && heights->level.values.back() > stillGrowing))
        m_top = std::max(m_usualTop, reached + beyondLargePulses);
    m_top = std::min(m_top, m_highestTop);
}

void RampControl::learnFalling(const cuff::Analysis& live)
{
    const auto diastolic = live.estimation.fused.pressures.diastolic;
    const auto& heights = live.estimation.fixedRatio;
    const bool fading = live.reading && heights->level.at(heights->track.knots().front()) < 0.8;
    m_bottom = fading ? std::max(std::min(diastolicShare * *diastolic, *diastolic - belowDiastolic), lowestBottom)
                      : lowestBottom;
    m_topWasTooLow = cuff::topWasTooLow(live);
}

} // namespace sphygma::device
