#include "device/simulator/body.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <ranges>

namespace sphygma::simulator {
namespace {

constexpr double turn = 2 * std::numbers::pi;
constexpr MmHg breathSway = 1.5;
constexpr MmHg mayerSway = 1;
constexpr Seconds mayerPeriod = 10.4;
/// After the R peak, the pulse reaches the upper arm, and peaks there.
constexpr Seconds armDelay = 0.12;
constexpr Seconds peakDelay = 0.24;
constexpr Seconds fingerDelayAt120 = 0.21;
constexpr double fingerDelayShrinkPerMmHg = 0.004;
constexpr MetresPerSecond velocityAt120 = 8;
constexpr Seconds shortestBeat = 0.24;

double hump(double x, double centre, double width)
{
    const double widths = (x - centre) / width;
    return std::abs(widths) < 7 ? std::exp(-0.5 * widths * widths) : 0;
}

} // namespace

Body::Body(const Patient& patient, std::uint32_t seed)
    : m_awake(patient),
      m_patient(patient),
      m_random(seed),
      m_time(std::uniform_real_distribution(0.0, 60.0)(m_random)),
      m_mayerPhase(std::uniform_real_distribution(0.0, turn)(m_random))
{
    setDrift({});
    addBeat(m_time - 2);
    advance(0);
}

void Body::advance(Seconds step)
{
    m_time += step;
    while (m_beats.back().time < m_time + 0.3)
        addBeat(m_beats.back().time + m_beats.back().length);
    while (m_beats[1].time < m_time - 0.7)
        m_beats.pop_front();
}

void Body::setDrift(const Drift& drift)
{
    m_patient.systolic = m_awake.systolic + drift.systolic;
    m_patient.diastolic = m_awake.diastolic + drift.diastolic;
    m_patient.pulse = m_awake.pulse * drift.pulseFactor;
    m_patient.spo2Percent = m_awake.spo2Percent + drift.spo2Points;
    m_breathDepth = drift.breathDepth;
    m_breathLead = drift.breathLead;
    m_ejection = 0.3 * std::pow(60 / m_patient.pulse, 0.75);
}

void Body::addBeat(Seconds time)
{
    const Seconds usual = 60 / m_patient.pulse;
    const MmHg sway = swayAt(time + peakDelay);
    const double chance = std::clamp(m_patient.beatScatter * std::normal_distribution()(m_random), -0.4, 0.6);
    Beat beat{time, usual * (1 + chance - m_patient.sinusArrhythmia * breathAt(time)) +
                        m_patient.baroreflexMsPerMmHg * sway / 1000};
    beat.length = std::max(beat.length, shortestBeat);
    beat.arrival = fingerDelayAt120 * std::exp(-fingerDelayShrinkPerMmHg * (m_patient.systolic + sway - 120));

    beat.onward = secondSiteFurther / 100 / velocityAt120 * beat.arrival / fingerDelayAt120;
    // A heart that has had longer to fill ejects more. Within a regular rhythm that is negligible.
    const bool irregular = m_patient.beatScatter > 0.05 && !m_beats.empty();
    const double filling = irregular ? 1 + 0.4 * (m_beats.back().length / usual - 1) : 1;
    double highest = 0;
    for (int i = 0; i < 100; ++i)
        highest = std::max(highest, contourAt(beat.length * i / 200, beat.length));
    beat.scale = filling / highest;
    m_beats.push_back(beat);
}

template <typename DelayOf>
double Body::pulseNow(DelayOf delayOf) const
{
    for (const Beat& beat : std::views::reverse(m_beats))
        if (const Seconds since = m_time - beat.time - delayOf(beat); since >= 0)
            return beat.scale * contourAt(std::min(since, beat.length), beat.length);
    return 0;
}

MmHg Body::arterial() const
{
    return m_patient.diastolic +
           (m_patient.systolic - m_patient.diastolic) * pulseNow([](const Beat&) { return armDelay; }) + swayAt(m_time);
}

double Body::fingerPulse() const
{
    return pulseNow([](const Beat& beat) { return beat.arrival; }) * (1 - 0.05 * breathAt(m_time));
}

double Body::secondPulse() const
{
    return 0.8 * pulseNow([](const Beat& beat) { return beat.arrival + beat.onward; });
}

double Body::ecgMillivolts() const
{
    struct Wave {
        Seconds centre;
        Seconds width;
        double millivolts;
    };
    const double pace = std::sqrt(60 / m_patient.pulse);
    const std::array waves{Wave{-0.16 * pace, 0.022, m_patient.beatScatter > 0.1 ? 0 : 0.12},
                           Wave{-0.028, 0.008, -0.12}, Wave{0, 0.01, 1.1}, Wave{0.03, 0.009, -0.25},
                           Wave{0.27 * pace, 0.05 * pace, 0.3}};
    double millivolts = 0.03 * breathAt(m_time);
    for (const Beat& beat : m_beats)
        for (const Wave& wave : waves)
            if (std::abs(m_time - beat.time - wave.centre) < 5 * wave.width)
                millivolts += wave.millivolts * hump(m_time - beat.time, wave.centre, wave.width);
    return millivolts;
}

double Body::spo2Percent() const
{
    return std::min(100.0, m_patient.spo2Percent + 0.4 * std::sin(m_time / 9));
}

double Body::breathAt(Seconds time) const
{
    return m_breathDepth * std::sin(turn * (time + m_breathLead) * m_patient.breathing / 60);
}

MmHg Body::swayAt(Seconds time) const
{
    return mayerSway * std::sin(turn * time / mayerPeriod + m_mayerPhase) - breathSway * breathAt(time);
}

/// A forward wave, its reflection and a dicrotic wave, on a run-off that ends at 0 with the beat.
double Body::contourAt(Seconds sinceOnset, Seconds length) const
{
    const double phase = sinceOnset / m_ejection;
    const double opened = 1 - hump(phase, 0, 0.2 / std::numbers::sqrt2);
    const double left = 1 - sinceOnset / length;
    const double waves = 0.45 * hump(phase, 0.33, 0.17) + 0.3 * hump(phase, 0.66, 0.19) +
                         m_patient.dicroticWave * hump(phase, 1.25, 0.15);
    return opened * (0.6 * left * (0.75 + 0.25 * left) + waves * std::min(1.0, 5 * left));
}

} // namespace sphygma::simulator
