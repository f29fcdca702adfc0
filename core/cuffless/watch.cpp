#include "core/cuffless/watch.h"

#include <algorithm>
#include <utility>

namespace sphygma::cuffless {
namespace {

constexpr Seconds beatsKeptFor = 400;
constexpr Seconds staleAfter = 9;

} // namespace

Watch::Watch(const Prior& prior, Options options) : m_prior(prior), m_options(std::move(options)) {}

void Watch::take(Glance glance)
{
    constexpr Seconds sameBeat = 0.2;
    constexpr Seconds sameJump = 5;
    constexpr std::size_t leastToSettle = 10;
    m_signalLost = false;
    m_paired = glance.hasEcg;
    m_sawSpo2 = m_sawSpo2 || glance.spo2Percent.has_value();
    followHeartbeat(glance);
    if (glance.lastJump && *glance.lastJump > m_lastJump + sameJump) {
        // The times before it are of no more use, and nor is what was learnt from them.
        m_lastJump = *glance.lastJump;
        m_states.clear();
        m_anchors.clear();
        m_usual.reset();
        m_estimator.reset();
    }
    for (State state : std::exchange(glance.states, {})) {
        if (state.t < m_lastJump || (!m_states.empty() && state.t < m_states.back().t + sameBeat)) continue;
        state.posture = m_posture;
        m_states.push_back(state);
        if (!m_usual && m_states.size() >= leastToSettle) {
            m_usual = stateAround(m_states, state.t);
            refit();
        }
        if (const auto beat = pressureAt(state)) m_beats.push_back(*beat);
    }
    std::erase_if(m_states, [&](const State& state) { return state.t < glance.end - beatsKeptFor; });
    std::erase_if(m_beats, [&](const BeatPressure& beat) { return beat.state.t < glance.end - beatsKeptFor; });

    const bool sound = !glance.pulseLost && (!glance.hasEcg || !glance.ecgLost);
    m_now = sound && !m_states.empty() && m_states.back().t > glance.end - staleAfter ? pressureAt(m_states.back())
                                                                                      : std::nullopt;
    m_glance = std::move(glance);
    addTrend();
}

void Watch::followHeartbeat(Glance& glance)
{
    // A detector finds pulses in a wandering baseline too. While the ECG fails, so small ones prove no heartbeat.
    constexpr Fraction leastHeight = 0.25;
    const bool ecgFails = !glance.ecgSound || m_noHeartbeat;
    if (!ecgFails && !std::isnan(glance.pairedPulseHeight)) m_usualPulseHeight = glance.pairedPulseHeight;
    if (ecgFails && glance.pulseHeight < leastHeight * m_usualPulseHeight) glance.pulseLost = true;

    // Both sensors seldom come off at once. The few beats that are found in a fibrillating ECG do not end the alarm.
    constexpr PerMinute leastRate = 40;
    constexpr Seconds leastRun = 10;
    if (!glance.ecgSound || glance.heartRate < leastRate) m_beatingSince = glance.end;
    const bool beating = glance.end - m_beatingSince >= leastRun;
    m_sawBeats = m_sawBeats || glance.heartRate.has_value();
    m_noHeartbeat = m_sawBeats && glance.pulseLost && (glance.ecgLost || (m_noHeartbeat && !beating));
    if (m_noHeartbeat) glance.heartRate = glance.breathing = std::nullopt;
}

void Watch::addTrend()
{
    const Seconds end = m_glance->end;
    if (!m_trend.empty() && end - m_trend.back().t < trendStep) return;
    if (!m_trend.empty() && end - m_trend.back().t > 3 * trendStep)
        m_trend.push_back({m_trend.back().t + trendStep, {}});
    const auto lately = statesBetween(m_states, end - trendStep - staleAfter, end);
    std::optional<BeatPressure> beat;
    if (m_now) {
        State state = m_now->state;
        for (const auto value : beatwiseValues)
            state.*value = averageOf(lately, value);
        beat = pressureAt(state);
        if (beat && m_anchors.empty()) beat->estimate = unknownEstimate;
    }
    m_trend.push_back({end, beat});
    while (m_trend.front().t < end - trendLength)
        m_trend.pop_front();
}

void Watch::loseSignal()
{
    m_signalLost = true;
    m_glance.reset();
    m_now.reset();
}

void Watch::setPrior(const Prior& prior)
{
    m_prior = prior;
    refit();
}

void Watch::refit()
{
    if (m_usual) m_estimator.emplace(m_options, m_prior, m_paired, m_anchors, *m_usual, m_states);
}

std::optional<BeatPressure> Watch::pressureAt(const State& state) const
{
    const auto estimate = m_estimator ? m_estimator->at(state) : std::nullopt;
    if (!estimate) return std::nullopt;
    return BeatPressure{state, *estimate, velocitiesOf(state, m_estimator->parts().front().fit.timing(), m_prior)};
}

Result<Lesson> Watch::calibrate(Seconds from, Seconds to, MmHg systolic, MmHg diastolic)
{
    constexpr std::size_t mostAnchors = 16;
    if (auto possible = checkPossible(clinical::Vitals{systolic, diastolic, {}, {}}); !possible)
        return std::unexpected(possible.error());
    if (m_signalLost)
        return fail(ErrorKind::NoBeats,
                    Message::tr("The reading cannot calibrate the estimate: there is no signal from the box."));
    const auto during = statesBetween(m_states, from, to);
    const auto state = during.empty() || !m_usual ? std::nullopt : stateAround(m_states, during[during.size() / 2].t);
    if (!state)
        return fail(ErrorKind::NoBeats,
                    Message::tr("The reading cannot calibrate the estimate: there were no usable beats "
                                "while it was taken. Put the finger sensor on the other arm."));
    // The model cannot bridge so large a change, so it starts afresh.
    if (!m_estimator || !m_estimator->at(*state)) m_anchors.clear();
    if (m_anchors.size() == mostAnchors) m_anchors.erase(m_anchors.begin());
    m_anchors.push_back({systolic, diastolic, *state});
    m_wasCalibrated = true;
    recalibrated();
    return m_estimator->lessonFrom(m_anchors.back());
}

void Watch::forgetCalibrations()
{
    m_anchors.clear();
    recalibrated();
}

void Watch::recalibrated()
{
    refit();
    if (m_now) m_now = pressureAt(m_now->state);
    // Whoever compares earlier beats with later ones must not see the calibration as a change.
    m_beats.clear();
    for (const State& each : m_states)
        if (const auto beat = pressureAt(each)) m_beats.push_back(*beat);
}

std::optional<Estimate> Watch::calibratedEstimate() const
{
    return m_now && !m_anchors.empty() ? std::optional(m_now->estimate) : std::nullopt;
}

std::optional<Seconds> Watch::calibratedAt() const
{
    return m_anchors.empty() ? std::nullopt : std::optional(m_anchors.back().state.t);
}

std::optional<MmHg> Watch::heldOutError() const
{
    return m_estimator && !m_estimator->parts().empty() ? m_estimator->parts().front().fit.heldOutError()
                                                        : std::nullopt;
}

bool Watch::wantsCalibration() const
{
    if (m_now) return m_anchors.empty() || m_now->estimate.uncertainty > mostUncertainty;
    return m_glance && m_usual && !m_states.empty() && !pressureAt(m_states.back());
}

std::vector<clinical::Condition> Watch::conditions(const WatchLimits& limits) const
{
    using enum clinical::AlarmKind;
    if (m_signalLost) return {{DeviceLost}};
    if (!m_glance) return {};
    const Glance& glance = *m_glance;
    if (m_noHeartbeat) return {{NoHeartbeat}};

    std::vector<clinical::Condition> found;
    if (glance.hasEcg && glance.ecgLost) found.push_back({EcgLost});
    if (glance.hasPulse && glance.pulseLost) found.push_back({PulseLost});
    const bool calibrated = !m_anchors.empty();
    if (found.empty() && (calibrated ? !m_now : m_wasCalibrated)) found.push_back({EstimateLost});
    if (m_sawSpo2 && !glance.spo2Percent && !glance.pulseLost) found.push_back({Spo2Lost});

    const bool estimated = calibratedEstimate().has_value();
    const Estimate estimate = calibratedEstimate().value_or(Estimate());
    for (const clinical::Breach& breach :
         breachesOf({estimate.systolic, estimate.diastolic, {}, glance.heartRate}, limits.vitals))
        if (estimated || breach.limit >= clinical::Limit::PulseLow)
            found.push_back({static_cast<clinical::AlarmKind>(breach.limit), breach.value, breach.bound});
    if (const auto spo2 = static_cast<int>(std::lround(glance.spo2Percent.value_or(100)));
        glance.spo2Percent && spo2 <= limits.spo2Percent)
        found.push_back({Spo2Low, spo2, limits.spo2Percent});
    return found;
}

} // namespace sphygma::cuffless
