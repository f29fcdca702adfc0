#include "device/inflation/ramp_controller.h"

#include <algorithm>

namespace sphygma::device {
namespace {

constexpr MmHg contactPressure = 30;
constexpr MmHgPerSecond fillRate = 22;
constexpr MmHgPerSecond fastInflationRate = 28;
/// The pressure increase per heartbeat, below and above the mean arterial pressure.
constexpr MmHg risePerBeatBelowMap = 8;
constexpr MmHg risePerBeatAboveMap = 6;
constexpr MmHgPerSecond maxInflationRate = 12;
constexpr MmHg marginAboveSystolic = 20;
/// While the oscillations are large or growing, the inflation target stays this far above the current pressure.
constexpr MmHg marginAboveLargeOscillations = 45;
constexpr Fraction growingEnvelopeLevel = 0.97;
/// Every ramp stays at least this far below the pressure limit.
constexpr MmHg marginBelowPressureLimit = 17;
/// In a shell cuff one pulse can peak far above the previous one, so inflation slows down within this distance of the
/// maximum target.
constexpr MmHg slowZoneWidth = 35;
constexpr MmHg risePerBeatInSlowZone = 4;
/// Inflation stops if no new estimate has renewed the command within this time.
constexpr Seconds inflationCommandTimeout = 2.5;

constexpr MmHg reinflationStep = 70;

/// The deflation rate is chosen so that this many beats fall between the systolic pressure and this fraction of the
/// diastolic pressure.
constexpr double beatsDuringDeflation = 25;
constexpr Fraction diastolicFraction = 0.9;
constexpr MmHg defaultFallPerBeat = 3;
constexpr MmHgPerSecond minDeflationRate = 1.5;
constexpr MmHgPerSecond maxDeflationRate = 8;
/// The low-pressure side of the envelope is reliable only once the ramp is this far below the diastolic pressure.
constexpr MmHg marginBelowDiastolic = 15;

/// Returns whether a quick measurement can end after inflation. Fast inflation widens the oscillometric envelope, so
/// that a pulse pressure of 15 mmHg reads as about 40 mmHg. The limits come from parameter sweeps on the simulator.
bool isInflationSufficient(const cuff::CuffAnalysis& live)
{
    constexpr MmHg minAirCuffPulsePressure = 44;
    /// In a shell cuff the oscillation amplitude grows with the pulse pressure, and is a better indicator than the
    /// width of the envelope.
    constexpr Fraction minShellAmplitudeToDiastolic = 0.18;
    constexpr MmHg maxShellCuffPulsePressure = 100;
    /// A slow heart rate leaves the largest pressure steps between beats.
    constexpr PerMinute slowPulseRate = 58;
    constexpr MmHg minPulsePressureAtSlowRate = 55;
    constexpr PerMinute minPulseRate = 37;

    if (!live.reading || live.reading->rhythm.rate < minPulseRate) return false;
    const MmHg diastolic = live.reading->pressures.diastolic;
    const MmHg pulsePressure = live.reading->pressures.systolic - diastolic;
    if (live.reading->rhythm.rate < slowPulseRate && pulsePressure < minPulsePressureAtSlowRate) return false;
    if (live.evidence->cuffKind() == CuffKind::Air) return pulsePressure >= minAirCuffPulsePressure;
    return live.train->largestHeight() >= minShellAmplitudeToDiastolic * diastolic &&
           pulsePressure <= maxShellCuffPulsePressure;
}

} // namespace

RampController::RampController(const MeasurementPlan& plan)
    : m_maxTarget(cuffPressureLimit(plan.age) - marginBelowPressureLimit),
      m_defaultTarget(defaultInflationTarget(plan.age)),
      m_inflationTarget(m_defaultTarget),
      m_mode(plan.mode)
{}

std::optional<MoveCommand> RampController::update(Seconds time, MmHg pressure)
{
    advancePhase(time, pressure);
    if (!m_isNearLimit && pressure > m_maxTarget - slowZoneWidth && m_phase != MeasurementPhase::Deflating)
        m_isNearLimit = m_commandDue = true;
    if (m_phase == MeasurementPhase::Venting || !std::exchange(m_commandDue, false)) return std::nullopt;
    const bool steered = m_phase == MeasurementPhase::Inflating && m_mode != MeasurementMode::DeflationOnly;
    return MoveCommand{rampRate(time), steered ? std::optional(inflationCommandTimeout) : std::nullopt};
}

void RampController::advancePhase(Seconds time, MmHg pressure)
{
    switch (m_phase) {
    case MeasurementPhase::Filling:
        if (pressure >= contactPressure) enterPhase(MeasurementPhase::Inflating, time, pressure);
        break;
    case MeasurementPhase::Inflating:
        if (pressure >= m_inflationTarget || m_heldSince) finishInflation(time, pressure);
        break;
    case MeasurementPhase::Reinflating:
        if (pressure >= m_inflationTarget) enterPhase(MeasurementPhase::Deflating, time, pressure);
        break;
    case MeasurementPhase::Deflating:
        if (m_wasInflationTooLow && canReinflate()) {
            m_inflationTarget = std::min(m_phaseStartPressure + reinflationStep, m_maxTarget);
            m_hasReinflated = true;
            m_provisional.reset();
            enterPhase(MeasurementPhase::Reinflating, time, pressure);
        } else if (pressure <= m_deflationTarget) {
            enterPhase(MeasurementPhase::Venting, time, pressure);
        }
        break;
    default: break;
    }
}

void RampController::finishInflation(Seconds time, MmHg pressure)
{
    if (m_mode == MeasurementMode::Quick) {
        if (!m_heldSince) {
            m_heldSince = time;
            m_commandDue = true;
        }
        if (m_analyzedUpTo < *m_heldSince + m_pulsePeriod && time < *m_heldSince + inflationCommandTimeout) return;
    }
    m_provisional = m_inflationReading;
    // If inflation gave no reliable reading, the measurement continues during deflation.
    enterPhase(m_mode == MeasurementMode::Quick && m_provisional && m_isInflationSufficient
                   ? MeasurementPhase::Venting
                   : MeasurementPhase::Deflating,
               time, pressure);
}

void RampController::enterPhase(MeasurementPhase phase, Seconds time, MmHg pressure)
{
    m_phase = phase;
    m_phaseStartTime = time;
    m_phaseStartPressure = pressure;
    m_commandDue = true;
    m_isNearLimit = false;
    m_heldSince.reset();
    m_deflationTarget = minEndPressure;
}

bool RampController::canReinflate() const
{
    return !m_hasReinflated && m_phaseStartPressure < m_maxTarget - marginAboveSystolic;
}

MmHgPerSecond RampController::rampRate(Seconds time) const
{
    if (m_phase == MeasurementPhase::Filling) return fillRate;
    if (m_heldSince) return 0;
    if (m_isNearLimit) return risePerBeatInSlowZone / std::max(m_pulsePeriod, 0.6);
    if (m_phase == MeasurementPhase::Reinflating ||
        (m_phase == MeasurementPhase::Inflating && m_mode == MeasurementMode::DeflationOnly))
        return fastInflationRate;
    if (m_phase == MeasurementPhase::Inflating)
        return std::min((m_isAboveMap ? risePerBeatAboveMap : risePerBeatBelowMap) / m_pulsePeriod, maxInflationRate);

    const MmHg stride =
        m_provisional ? (m_provisional->pressures.systolic - diastolicFraction * m_provisional->pressures.diastolic) /
                            beatsDuringDeflation
                      : defaultFallPerBeat;
    const MmHgPerSecond inTime = (m_phaseStartPressure - minEndPressure) / std::max(0.9 * maxInflationTime - time, 1.0);
    return -std::clamp(std::max(stride / m_pulsePeriod, inTime), minDeflationRate, maxDeflationRate);
}

void RampController::applyAnalysis(const cuff::CuffAnalysis& live, Seconds time)
{
    m_analyzedUpTo = time;
    if (m_phase == MeasurementPhase::Inflating) m_commandDue = true;
    m_inflationReading.reset();
    // Just after a change of direction, the analysis still describes the previous ramp.
    if (live.train == nullptr || time < m_phaseStartTime || live.train->pressure.end() < m_phaseStartTime + 2) return;
    m_pulsePeriod = live.train->period;
    const bool rising = live.train->direction == cuff::Direction::Rising;
    if (m_phase == MeasurementPhase::Inflating && rising && m_mode != MeasurementMode::DeflationOnly)
        applyInflationAnalysis(live);
    if (m_phase == MeasurementPhase::Deflating && !rising) applyDeflationAnalysis(live);
}

void RampController::applyInflationAnalysis(const cuff::CuffAnalysis& live)
{
    const auto& values = live.estimation.values;
    m_isAboveMap = m_isAboveMap || values[cuff::EstimateId::Map2] || values[cuff::EstimateId::FixedRatioMean];
    if (live.reading) m_inflationReading = *live.reading;
    m_isInflationSufficient = isInflationSufficient(live);

    // A ramp that is rejected because of its low-pressure end has still occluded the artery.
    const bool tooLow = !live.reading && live.reading.error().kind == ErrorKind::SystolicNotReached;
    const auto& heights = live.estimation.fixedRatio;
    const bool uneven = !live.reading && live.reading.error().kind == ErrorKind::Movement;
    const bool isOccluded = live.reading || (!tooLow && !uneven && heights && heights->level.values.back() < 0.5);
    const auto systolic =
        values[cuff::EstimateId::Sap2] ? values[cuff::EstimateId::Sap2] : live.estimation.fused.pressures.systolic;
    const MmHg reached = live.train->clamp.values.back();
    if (isOccluded)
        m_inflationTarget = systolic ? *systolic + marginAboveSystolic : reached;
    else if (cuff::isUnderinflated(live) || (tooLow && heights->level.values.back() > growingEnvelopeLevel))
        m_inflationTarget = std::max(m_defaultTarget, reached + marginAboveLargeOscillations);
    m_inflationTarget = std::min(m_inflationTarget, m_maxTarget);
}

void RampController::applyDeflationAnalysis(const cuff::CuffAnalysis& live)
{
    const auto diastolic = live.estimation.fused.pressures.diastolic;
    const auto& heights = live.estimation.fixedRatio;
    const bool fading = live.reading && heights->level.at(heights->track.knots().front()) < 0.8;
    m_deflationTarget =
        fading ? std::max(std::min(diastolicFraction * *diastolic, *diastolic - marginBelowDiastolic), minEndPressure)
               : minEndPressure;
    m_wasInflationTooLow = cuff::isUnderinflated(live);
}

} // namespace sphygma::device
