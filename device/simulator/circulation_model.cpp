#include "device/simulator/circulation_model.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <ranges>
#include <span>

namespace sphygma::simulator {
namespace {

constexpr double twoPi = 2 * std::numbers::pi;
constexpr MmHg respiratoryWaveAmplitude = 1.5;
constexpr MmHg mayerWaveAmplitude = 1;
constexpr Seconds mayerPeriod = 10.4;
/// The delays from the R peak to the foot and to the peak of the pulse in the upper arm.
constexpr Seconds armDelay = 0.12;
constexpr Seconds peakDelay = 0.24;
constexpr Seconds fingerDelayAt120 = 0.21;
constexpr double fingerDelayShrinkPerMmHg = 0.004;
constexpr MetresPerSecond velocityAt120 = 8;
constexpr Seconds minBeatInterval = 0.24;

double gaussianPeak(double x, double centre, double width)
{
    const double widths = (x - centre) / width;
    return std::abs(widths) < 7 ? std::exp(-0.5 * widths * widths) : 0;
}

} // namespace

CirculationModel::CirculationModel(const PatientParameters& patient, std::uint32_t seed)
    : m_baseline(patient),
      m_patient(patient),
      m_random(seed),
      m_time(std::uniform_real_distribution(0.0, 60.0)(m_random)),
      m_mayerPhase(std::uniform_real_distribution(0.0, twoPi)(m_random))
{
    setDrift({});
    addBeat(m_time - 2);
    advance(0);
}

void CirculationModel::advance(Seconds step)
{
    m_time += step;
    while (m_beats.back().time < m_time + 0.3)
        addBeat(m_beats.back().time + m_beats.back().length);
    while (m_beats[1].time < m_time - 0.7)
        m_beats.pop_front();
}

void CirculationModel::setDrift(const PhysiologicalDrift& drift)
{
    m_patient.systolic = m_baseline.systolic + drift.systolic;
    m_patient.diastolic = m_baseline.diastolic + drift.diastolic;
    m_patient.pulse = m_baseline.pulse * drift.pulseFactor;
    m_patient.spo2Percent = m_baseline.spo2Percent + drift.spo2Points;
    m_breathDepth = drift.breathDepth;
    m_breathLead = drift.breathLead;
    m_ejectionTime = 0.3 * std::pow(60 / m_patient.pulse, 0.75);
}

void CirculationModel::addBeat(Seconds time)
{
    const Seconds usual = 60 / m_patient.pulse;
    const MmHg sway = pressureVariationAt(time + peakDelay);
    const double chance = std::clamp(m_patient.rrVariability * std::normal_distribution()(m_random), -0.4, 0.6);
    SimulatedBeat beat{time, usual * (1 + chance - m_patient.sinusArrhythmia * respirationAt(time)) +
                                 m_patient.baroreflexMsPerMmHg * sway / 1000};
    beat.length = std::max(beat.length, minBeatInterval);
    addArrhythmia(beat);
    beat.arrival = fingerDelayAt120 * std::exp(-fingerDelayShrinkPerMmHg * (m_patient.systolic + sway - 120));

    beat.transit = secondSiteDistance / 100 / velocityAt120 * beat.arrival / fingerDelayAt120;
    // A longer filling time increases the stroke volume. In a regular rhythm the effect is negligible.
    const bool irregular = m_patient.rrVariability > 0.05 && !m_beats.empty();
    const double filling = irregular ? 1 + 0.4 * (m_beats.back().length / usual - 1) : 1;
    double highest = 0;
    for (int i = 0; i < 100; ++i)
        highest = std::max(highest, contourAt(beat.length * i / 200, beat.length));
    beat.scale = filling * (beat.isVentricular ? 0.6 : 1) / highest;
    m_beats.push_back(beat);
}

void CirculationModel::addArrhythmia(SimulatedBeat& beat)
{
    constexpr Fraction prematurity = 0.3;
    if (const std::uint32_t every = m_patient.ventricularEvery; every > 1) {
        const std::uint32_t place = ++m_beatCount % every;
        beat.isVentricular = place == 0;
        if (place == every - 1) beat.length *= 1 - prematurity;
        if (beat.isVentricular) beat.length *= 1 + prematurity;
    }
    if (beat.time < m_nextPauseAt) return;
    beat.length = std::max(beat.length, m_patient.pause);
    m_nextPauseAt += 60;
}

template <typename DelayFunction>
double CirculationModel::currentPulseWave(DelayFunction getDelay) const
{
    for (const SimulatedBeat& beat : std::views::reverse(m_beats))
        if (const Seconds since = m_time - beat.time - getDelay(beat); since >= 0)
            return beat.scale * contourAt(std::min(since, beat.length), beat.length);
    return 0;
}

MmHg CirculationModel::arterialPressure() const
{
    return m_patient.diastolic +
           (m_patient.systolic - m_patient.diastolic) *
               currentPulseWave([](const SimulatedBeat&) { return armDelay; }) +
           pressureVariationAt(m_time);
}

double CirculationModel::fingerPpg() const
{
    return currentPulseWave([](const SimulatedBeat& beat) { return beat.arrival; }) *
           (1 - 0.05 * respirationAt(m_time));
}

double CirculationModel::secondSitePpg() const
{
    return 0.8 * currentPulseWave([](const SimulatedBeat& beat) { return beat.arrival + beat.transit; });
}

double CirculationModel::ecgMillivolts() const
{
    struct Wave {
        Seconds centre;
        Seconds width;
        double millivolts;
    };
    const double pace = std::sqrt(60 / m_patient.pulse);
    const std::array waves{Wave{-0.16 * pace, 0.022, m_patient.rrVariability > 0.1 ? 0 : 0.12},
                           Wave{-0.028, 0.008, -0.12}, Wave{0, 0.01, 1.1}, Wave{0.03, 0.009, -0.25},
                           Wave{0.27 * pace, 0.05 * pace, 0.3}};
    const std::array ventricularWaves{Wave{0, 0.026, -1.3}, Wave{0.25 * pace, 0.06 * pace, 0.45}};
    double millivolts = 0.03 * respirationAt(m_time);
    for (const SimulatedBeat& beat : m_beats)
        for (const Wave& wave : beat.isVentricular ? std::span<const Wave>(ventricularWaves) : waves)
            if (std::abs(m_time - beat.time - wave.centre) < 5 * wave.width)
                millivolts += wave.millivolts * gaussianPeak(m_time - beat.time, wave.centre, wave.width);
    return millivolts;
}

double CirculationModel::spo2Percent() const
{
    return std::min(100.0, m_patient.spo2Percent + 0.4 * std::sin(m_time / 9));
}

double CirculationModel::respirationAt(Seconds time) const
{
    return m_breathDepth * std::sin(twoPi * (time + m_breathLead) * m_patient.respiratoryRate / 60);
}

MmHg CirculationModel::pressureVariationAt(Seconds time) const
{
    return mayerWaveAmplitude * std::sin(twoPi * time / mayerPeriod + m_mayerPhase) -
           respiratoryWaveAmplitude * respirationAt(time);
}

/// Returns the pulse contour: Gaussian forward, reflected and dicrotic waves on a diastolic run-off that reaches 0 at
/// the end of the beat.
double CirculationModel::contourAt(Seconds sinceOnset, Seconds length) const
{
    const double phase = sinceOnset / m_ejectionTime;
    const double opened = 1 - gaussianPeak(phase, 0, 0.2 / std::numbers::sqrt2);
    const double left = 1 - sinceOnset / length;
    const double waves = 0.45 * gaussianPeak(phase, 0.33, 0.17) + 0.3 * gaussianPeak(phase, 0.66, 0.19) +
                         m_patient.dicroticWave * gaussianPeak(phase, 1.25, 0.15);
    return opened * (0.6 * left * (0.75 + 0.25 * left) + waves * std::min(1.0, 5 * left));
}

} // namespace sphygma::simulator
