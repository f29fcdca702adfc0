#include "device/procedures/automatic_measurement.h"

#include <algorithm>

namespace sphygma::device {
namespace {

constexpr Seconds emptyCuffTimeout = 10;
constexpr Seconds inflationAnalysisInterval = 0.4;
constexpr Seconds deflationAnalysisInterval = 1.5;
/// The ramp is controlled by the maximum pressure within this window, so that no pulse peak is missed.
constexpr Seconds peakPressureWindow = 0.2;
constexpr Fraction maxSampleLoss = 0.03;

MmHg recentPeakPressure(const ProcedureInput& input)
{
    MmHg highest = input.pressure.value_or(0);
    for (const float sample :
         input.cuff.subspan(saturatingSub(input.cuff.size(), nearestIndex(peakPressureWindow * input.rate))))
        highest = std::fmax(highest, sample);
    return highest;
}

} // namespace

AutomaticMeasurement::AutomaticMeasurement(const MeasurementPlan& plan, Hertz rate)
    : m_age(plan.age), m_ramp(plan), m_safetyMonitor(plan.age, rate)
{}

std::vector<Command> AutomaticMeasurement::step(const ProcedureInput& input)
{
    if (m_stage == Stage::Waiting) return stepWaiting(input);
    if (m_stage == Stage::Ramping) return stepRamping(input);
    if (m_stage == Stage::Venting) awaitEmptyCuff(input);
    return {};
}

std::vector<Command> AutomaticMeasurement::stepWaiting(const ProcedureInput& input)
{
    if (!m_stageStartTime || input.restLeft > 0) m_stageStartTime = input.now;
    const bool empty = input.status && input.status->state == wire::ControllerState::Idle && input.pressure &&
                       std::abs(*input.pressure) < emptyCuffPressure;
    if (input.now - *m_stageStartTime > emptyCuffTimeout)
        abortWithError(
            {ErrorKind::SensorStuck, Message::tr("The device does not report an empty cuff. Take the cuff off, and "
                                                 "have the sensor and the valves checked.")});
    if (!empty || input.restLeft > 0 || m_stage != Stage::Waiting) return {};

    m_result.zeroOffset = input.pressure;
    m_stage = Stage::Ramping;
    m_stageStartTime = input.now;
    m_previousRun = input.status->run;
    // A negative zero offset lowers the limit, so that a sensor that reads low cannot let the true pressure exceed it.
    return {BeginInflationCommand{cuffPressureLimit(m_age) + std::min(std::round(*input.pressure), 0.0)}};
}

std::vector<Command> AutomaticMeasurement::stepRamping(const ProcedureInput& input)
{
    // The clock that is further ahead is used, so that a slowly sampling device cannot extend the time limit.
    const Seconds inflatedFor = std::max(input.recorded, input.now - *m_stageStartTime);
    const auto violation =
        m_safetyMonitor.check(input.cuff.subspan(std::exchange(m_checkedSamples, input.cuff.size())), inflatedFor);
    const CuffStatus& status = *input.status;
    if (!m_result.error && status.run != m_previousRun && status.state != wire::ControllerState::Inflated)
        m_result.error = toError(status.cause);
    if (!m_result.error) m_result.error = violation;

    const MmHg pressure = recentPeakPressure(input);
    m_peakPressure = std::max(m_peakPressure, pressure);
    const auto move = m_ramp.update(input.recorded, pressure);
    if (!m_result.error && m_ramp.phase() != MeasurementPhase::Venting)
        return move ? std::vector<Command>{*move} : std::vector<Command>{};
    m_stage = Stage::Venting;
    m_stageStartTime = input.now;
    return {VentCommand{}};
}

void AutomaticMeasurement::awaitEmptyCuff(const ProcedureInput& input)
{
    const Seconds venting = input.now - *m_stageStartTime;
    const bool idle =
        input.status->state == wire::ControllerState::Idle && (input.status->run != m_previousRun || venting > 1);
    const bool empty = idle && input.pressure < *m_result.zeroOffset + emptyCuffPressure / 2;
    if (!empty && venting < (idle ? emptyCuffTimeout / 4 : emptyCuffTimeout)) return;

    m_stage = Stage::Ended;
    if (!idle) {
        Message alarm = Message::tr("The device does not report that the cuff is empty: take it off the arm now.");
        m_result.error = m_result.error ? Error{m_result.error->kind,
                                                Message::tr("%1 %2").arg(m_result.error->message).arg(std::move(alarm))}
                                        : Error{ErrorKind::ValveStuck, std::move(alarm)};
    }
    const auto lost = std::ranges::count_if(input.cuff, [](float sample) { return std::isnan(sample); });
    if (const Fraction loss = static_cast<double>(lost) / toDouble(input.cuff.size() + 1); loss > maxSampleLoss) {
        m_result.warnings.push_back(
            Message::tr("Transmission errors: %1 % of the samples were lost. Check the cable.").arg(100 * loss));
        m_sampleLossError = Error{ErrorKind::NoisyLine, m_result.warnings.back()};
    }
}

void AutomaticMeasurement::stop()
{
    if (!m_result.error) m_result.error = stoppedByUserError();
    if (m_stage == Stage::Waiting) m_stage = Stage::Ended;
}

void AutomaticMeasurement::abortWithError(const Error& error)
{
    if (!m_result.error) m_result.error = error;
    m_stage = Stage::Ended;
}

std::optional<Seconds> AutomaticMeasurement::analysisInterval() const
{
    if (m_stage != Stage::Ramping) return std::nullopt;
    return m_ramp.phase() == MeasurementPhase::Deflating ? deflationAnalysisInterval : inflationAnalysisInterval;
}

void AutomaticMeasurement::applyAnalysis(const cuff::CuffAnalysis& live, Seconds recorded)
{
    m_ramp.applyAnalysis(live, recorded);
}

Error AutomaticMeasurement::refineError(const Error& analysisError) const
{
    if (m_sampleLossError) return *m_sampleLossError;
    if (analysisError.kind == ErrorKind::SystolicNotReached)
        return {analysisError.kind,
                Message::tr("The systolic pressure was not reached at %1 mmHg (limit: %2 mmHg), or it was masked by "
                            "movement or an irregular heartbeat. Check the adult/child setting, and measure again.")
                    .arg(m_peakPressure)
                    .arg(cuffPressureLimit(m_age))};
    // The ramp was steered by the oscillations, so these errors mean that the oscillations were disturbed.
    if (analysisError.kind == ErrorKind::DiastolicNotReached || analysisError.kind == ErrorKind::Implausible ||
        analysisError.kind == ErrorKind::TooFewPulses)
        return {ErrorKind::Movement,
                Message::tr("The oscillations did not rise and fall as expected because of movement, an irregular "
                            "heartbeat or a loose cuff. Keep the arm still and measure again.")};
    if (analysisError.kind == ErrorKind::Noise)
        return {analysisError.kind, Message::tr("The pulse is masked by noise, movement or an irregular heartbeat. "
                                                "Keep the arm still and measure again.")};
    return analysisError;
}

ProcedureProgress AutomaticMeasurement::progress() const
{
    if (m_stage == Stage::Waiting) return {MeasurementPhase::Waiting, InflationPrompt::None, {}};
    return {m_stage == Stage::Ramping ? m_ramp.phase() : MeasurementPhase::Venting, InflationPrompt::None,
            m_result.error ? std::nullopt : m_ramp.provisionalReading()};
}

std::optional<ProcedureResult> AutomaticMeasurement::result() const
{
    return m_stage == Stage::Ended ? std::optional(m_result) : std::nullopt;
}

} // namespace sphygma::device
