#include "device/simulator/artery.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sphygma::simulator {
namespace {

constexpr Seconds breathLength = 4.3;
constexpr MmHg breathSway = 1.5;
constexpr Fraction sinusArrhythmia = 0.025;

double hump(double x, double centre, double width)
{
    return std::exp(-0.5 * std::pow((x - centre) / width, 2));
}

double breathAt(Seconds time)
{
    return std::sin(2 * std::numbers::pi * time / breathLength);
}

} // namespace

Artery::Artery(const Patient& patient, std::uint32_t seed) : m_patient(patient), m_random(seed)
{
    m_time = std::uniform_real_distribution(0.0, breathLength)(m_random);
    m_onset = m_time;
    beginBeat();
}

MmHg Artery::advance(Seconds step)
{
    m_time += step;
    while (m_time >= m_onset + m_beatLength) {
        m_onset += m_beatLength;
        beginBeat();
    }
    const MmHg pulsePressure = m_patient.systolic - m_patient.diastolic;
    return m_patient.diastolic + pulsePressure * m_beatScale * contourAt(m_time - m_onset) -
           breathSway * breathAt(m_time);
}

void Artery::beginBeat()
{
    const Seconds usual = 60 / m_patient.pulse;
    // A heart that has had longer to fill ejects more.
    const double filling = m_beatLength > 0 ? 1 + 0.4 * (m_beatLength / usual - 1) : 1;
    const double chance = std::clamp(m_patient.beatScatter * std::normal_distribution()(m_random), -0.4, 0.6);
    m_beatLength = usual * (1 + chance - sinusArrhythmia * breathAt(m_onset));

    double highest = 0;
    for (int i = 0; i < 100; ++i)
        highest = std::max(highest, contourAt(m_beatLength * i / 200));
    m_beatScale = filling / highest;
}

/// A forward wave, its reflection and a dicrotic wave, on a run-off that ends at 0 with the beat.
double Artery::contourAt(Seconds sinceOnset) const
{
    const Seconds ejection = 0.33 * std::sqrt(60 / m_patient.pulse);
    const double phase = sinceOnset / ejection;
    const double opened = 1 - std::exp(-std::pow(phase / 0.2, 2));
    const double left = 1 - sinceOnset / m_beatLength;
    const double waves = 0.45 * hump(phase, 0.33, 0.17) + 0.3 * hump(phase, 0.66, 0.19) +
                         m_patient.dicroticWave * hump(phase, 1.25, 0.15);
    return opened * (0.6 * left * (0.6 + 0.4 * left) + waves * std::min(1.0, 5 * left));
}

} // namespace sphygma::simulator
