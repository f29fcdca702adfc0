#include "core/cuffless/streaming_estimator.h"

#include <algorithm>
#include <utility>

namespace sphygma::cuffless {
namespace {

constexpr Seconds beatHistoryLength = 400;
constexpr Seconds estimateStaleAfter = 9;

} // namespace

StreamingEstimator::StreamingEstimator(const Prior& prior, CufflessOptions options)
    : m_prior(prior), m_options(std::move(options))
{}

void StreamingEstimator::addWindow(WindowFeatures window)
{
    constexpr Seconds sameBeat = 0.2;
    constexpr Seconds sameJump = 5;
    constexpr std::size_t minBeatsToSettle = 10;
    m_signalLost = false;
    m_paired = window.hasEcg;
    m_sawSpo2 = m_sawSpo2 || window.spo2Percent.has_value();
    updateHeartbeatStatus(window);
    if (window.lastJump && *window.lastJump > m_lastJump + sameJump) {
        // Timings from before the delay jump are no longer comparable, so they and the calibrations are discarded.
        m_lastJump = *window.lastJump;
        m_features.clear();
        m_calibrations.clear();
        m_initialFeatures.reset();
        m_estimator.reset();
    }
    for (BeatFeatures state : std::exchange(window.states, {})) {
        if (state.t < m_lastJump || (!m_features.empty() && state.t < m_features.back().t + sameBeat)) continue;
        state.posture = m_posture;
        m_features.push_back(state);
        if (!m_initialFeatures && m_features.size() >= minBeatsToSettle) {
            m_initialFeatures = medianFeaturesAround(m_features, state.t);
            refit();
        }
        if (const auto beat = pressureAt(state)) m_beats.push_back(*beat);
    }
    std::erase_if(m_features, [&](const BeatFeatures& state) { return state.t < window.end - beatHistoryLength; });
    std::erase_if(m_beats, [&](const BeatPressure& beat) { return beat.state.t < window.end - beatHistoryLength; });

    const bool signalsPresent = !window.pulseLost && (!window.hasEcg || !window.ecgLost);
    m_currentBeat = signalsPresent && !m_features.empty() && m_features.back().t > window.end - estimateStaleAfter
                        ? pressureAt(m_features.back())
                        : std::nullopt;
    m_window = std::move(window);
    appendTrendPoint();
}

void StreamingEstimator::updateHeartbeatStatus(WindowFeatures& window)
{
    // The detector also finds pulses in baseline wander. While the ECG is unusable, such small pulses do not prove a
    // heartbeat.
    constexpr Fraction leastHeight = 0.25;
    const bool ecgFails = !window.ecgSound || m_noHeartbeat;
    if (!ecgFails && !std::isnan(window.pairedPulseHeight)) m_usualPulseHeight = window.pairedPulseHeight;
    if (ecgFails && window.pulseHeight < leastHeight * m_usualPulseHeight) window.pulseLost = true;

    // Both sensors rarely come off at once, so losing both signals suggests cardiac arrest. The few beats detected in a
    // fibrillating ECG do not end the alarm.
    constexpr PerMinute leastRate = 40;
    constexpr Seconds leastRun = 10;
    if (!window.ecgSound || window.heartRate < leastRate) m_beatingSince = window.end;
    const bool beating = window.end - m_beatingSince >= leastRun;
    m_sawBeats = m_sawBeats || window.heartRate.has_value();
    m_noHeartbeat = m_sawBeats && window.pulseLost && (window.ecgLost || (m_noHeartbeat && !beating));
    if (m_noHeartbeat) window.heartRate = window.breathing = std::nullopt;
}

void StreamingEstimator::appendTrendPoint()
{
    const Seconds end = m_window->end;
    if (!m_trend.empty() && end - m_trend.back().t < trendStep) return;
    if (!m_trend.empty() && end - m_trend.back().t > 3 * trendStep)
        m_trend.push_back({m_trend.back().t + trendStep, {}});
    const auto recent = featuresBetween(m_features, end - trendStep - estimateStaleAfter, end);
    std::optional<BeatPressure> beat;
    if (m_currentBeat) {
        BeatFeatures state = m_currentBeat->state;
        for (const auto value : perBeatFeatures)
            state.*value = averageFeature(recent, value);
        beat = pressureAt(state);
        if (beat && m_calibrations.empty()) beat->estimate = unknownEstimate;
    }
    m_trend.push_back({end, beat});
    while (m_trend.front().t < end - trendLength)
        m_trend.pop_front();
}

void StreamingEstimator::markSignalLost()
{
    m_signalLost = true;
    m_window.reset();
    m_currentBeat.reset();
}

void StreamingEstimator::setPrior(const Prior& prior)
{
    m_prior = prior;
    refit();
}

void StreamingEstimator::refit()
{
    if (m_initialFeatures)
        m_estimator.emplace(m_options, m_prior, m_paired, m_calibrations, *m_initialFeatures, m_features);
}

std::optional<BeatPressure> StreamingEstimator::pressureAt(const BeatFeatures& state) const
{
    const auto estimate = m_estimator ? m_estimator->estimateAt(state) : std::nullopt;
    if (!estimate) return std::nullopt;
    return BeatPressure{state, *estimate,
                        computeVelocities(state, m_estimator->components().front().fit.timing(), m_prior)};
}

Result<CalibrationResult> StreamingEstimator::calibrate(Seconds from, Seconds to, MmHg systolic, MmHg diastolic)
{
    constexpr std::size_t maxCalibrations = 16;
    if (auto possible = checkPlausible(clinical::Vitals{systolic, diastolic, {}, {}}); !possible)
        return std::unexpected(possible.error());
    if (m_signalLost)
        return fail(
            ErrorKind::NoBeats,
            Message::tr("The reading cannot be used for calibration: there is no signal from the acquisition unit."));
    const auto during = featuresBetween(m_features, from, to);
    const auto state = during.empty() || !m_initialFeatures
                           ? std::nullopt
                           : medianFeaturesAround(m_features, during[during.size() / 2].t);
    if (!state)
        return fail(ErrorKind::NoBeats,
                    Message::tr("The reading cannot be used for calibration: there were no usable beats while it was "
                                "taken. Put the finger sensor on the arm without the cuff."));
    // The change is outside the model's range, so the earlier calibrations are discarded.
    if (!m_estimator || !m_estimator->estimateAt(*state)) m_calibrations.clear();
    if (m_calibrations.size() == maxCalibrations) m_calibrations.erase(m_calibrations.begin());
    m_calibrations.push_back({systolic, diastolic, *state});
    m_wasCalibrated = true;
    applyCalibrationChange();
    return m_estimator->makeCalibrationResult(m_calibrations.back());
}

void StreamingEstimator::clearCalibrations()
{
    m_calibrations.clear();
    applyCalibrationChange();
}

void StreamingEstimator::applyCalibrationChange()
{
    refit();
    if (m_currentBeat) m_currentBeat = pressureAt(m_currentBeat->state);
    // The stored beats are recomputed, so that a comparison of earlier and later beats does not see the calibration as
    // a change of pressure.
    m_beats.clear();
    for (const BeatFeatures& each : m_features)
        if (const auto beat = pressureAt(each)) m_beats.push_back(*beat);
}

std::optional<PressureEstimate> StreamingEstimator::calibratedEstimate() const
{
    return m_currentBeat && !m_calibrations.empty() ? std::optional(m_currentBeat->estimate) : std::nullopt;
}

std::optional<Seconds> StreamingEstimator::calibratedAt() const
{
    return m_calibrations.empty() ? std::nullopt : std::optional(m_calibrations.back().state.t);
}

std::optional<MmHg> StreamingEstimator::heldOutError() const
{
    return m_estimator && !m_estimator->components().empty() ? m_estimator->components().front().fit.heldOutError()
                                                             : std::nullopt;
}

bool StreamingEstimator::needsCalibration() const
{
    if (m_currentBeat) return m_calibrations.empty() || m_currentBeat->estimate.uncertainty > maxUncertainty;
    return m_window && m_initialFeatures && !m_features.empty() && !pressureAt(m_features.back());
}

std::vector<clinical::AlarmCondition> StreamingEstimator::alarmConditions(const MonitoringLimits& limits) const
{
    using enum clinical::AlarmKind;
    if (m_signalLost) return {{DeviceLost}};
    if (!m_window) return {};
    const WindowFeatures& window = *m_window;
    if (m_noHeartbeat) return {{NoHeartbeat}};

    std::vector<clinical::AlarmCondition> found;
    if (window.pause)
        found.push_back({Pause, static_cast<int>(*window.pause), static_cast<int>(beats::longPauseSeconds)});
    if (window.hasEcg && window.ecgLost) found.push_back({EcgLost});
    if (window.hasPulse && window.pulseLost) found.push_back({PulseLost});
    const bool calibrated = !m_calibrations.empty();
    if (found.empty() && (calibrated ? !m_currentBeat : m_wasCalibrated)) found.push_back({EstimateLost});
    if (m_sawSpo2 && !window.spo2Percent && !window.pulseLost) found.push_back({Spo2Lost});

    const bool estimated = calibratedEstimate().has_value();
    const PressureEstimate estimate = calibratedEstimate().value_or(PressureEstimate());
    for (const clinical::LimitViolation& breach :
         findLimitViolations({estimate.systolic, estimate.diastolic, {}, window.heartRate}, limits.vitals))
        if (estimated || breach.limit >= clinical::VitalLimit::PulseLow)
            found.push_back({static_cast<clinical::AlarmKind>(breach.limit), breach.value, breach.bound});
    if (const auto spo2 = static_cast<int>(std::lround(window.spo2Percent.value_or(100)));
        window.spo2Percent && spo2 <= limits.spo2Percent)
        found.push_back({Spo2Low, spo2, limits.spo2Percent});
    return found;
}

} // namespace sphygma::cuffless
