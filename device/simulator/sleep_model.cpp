#include "device/simulator/sleep_model.h"

#include "core/signal/series.h"

#include <algorithm>
#include <numbers>
#include <random>

namespace sphygma::simulator {

namespace {

constexpr Seconds fallsAsleepAt = 900;
constexpr Seconds maxApnoeaDuration = 45;
/// The lung-to-finger circulation time.
constexpr Seconds circulationDelay = 12;

/// The smoothstep function: it rises from 0 at `from` to 1 at `to`, with zero slope at both ends.
double smoothstep(double x, double from, double to)
{
    const double share = std::clamp((x - from) / (to - from), 0.0, 1.0);
    return share * share * (3 - 2 * share);
}

/// Returns the relative pressure surge, which peaks 10 s after breathing resumes and decays within one or two minutes.
double surgeAfter(Seconds since)
{
    return since < 10 ? smoothstep(since, -15, 10) : std::exp(-(since - 10) / 35);
}

} // namespace

SleepModel::SleepModel(const SleepScenario& scenario, MmHg systolic, MmHg diastolic, std::uint32_t seed)
    : m_scenario(scenario), m_systolic(systolic), m_diastolic(diastolic)
{
    if (scenario.spo2)
        deriveApnoeasFromSpo2();
    else if (scenario.apnoeasPerHour > 0)
        generateApnoeas(seed);
}

void SleepModel::generateApnoeas(std::uint32_t seed)
{
    std::mt19937 random(seed ^ 0xA9E0U);
    const auto between = [&random](double low, double high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    const Seconds wakes = 3600 * m_scenario.wakesAfterHours;
    Seconds time = fallsAsleepAt + between(300, 1200);
    while (time < wakes) {
        const Seconds begin = time;
        const Seconds usual = between(16, 40);
        const int count = static_cast<int>(between(4, 12));
        for (int i = 0; i < count && time < wakes; ++i) {
            const Seconds length = std::min(usual * between(0.85, 1.15), maxApnoeaDuration);
            m_apnoeas.push_back({time + length, length});
            time += length + between(20, 35);
        }
        time += std::max(0.0, count * 3600 / m_scenario.apnoeasPerHour - (time - begin)) * between(0.5, 1.5);
    }
}

void SleepModel::deriveApnoeasFromSpo2()
{
    double level = 0;
    double lowest = 100;
    Seconds lowestAt = 0;
    for (std::size_t second = 0; toDouble(second) < m_scenario.spo2->duration(); ++second) {
        const double value = recordedSpo2At(toDouble(second)).value_or(0);
        if (value < 20 || value > 100) continue;
        if (value < lowest) {
            lowest = value;
            lowestAt = toDouble(second);
        }
        if (level - lowest >= 3 && value >= lowest + 2) {
            m_apnoeas.push_back({lowestAt - circulationDelay, std::min(8 + 3 * (level - lowest), maxApnoeaDuration)});
            level = 0;
        }
        if (value >= level) {
            level = value;
            lowest = value;
        }
    }
}

PhysiologicalDrift SleepModel::driftAt(Seconds time) const
{
    const Seconds awake = time - 3600 * m_scenario.wakesAfterHours;
    const double sleep = smoothstep(time, fallsAsleepAt / 2, fallsAsleepAt + 1500) * (1 - smoothstep(awake, -900, 900));
    const double cycles = 0.015 * sleep * std::sin(2 * std::numbers::pi * time / 5400);
    const double morning = 0.06 * smoothstep(awake, -300, 1500) * (1 - smoothstep(awake, 3600, 3 * 3600));
    const double change = morning + cycles - sleep * m_scenario.dipPercent / 100;
    const Seconds lead = 0.3 * std::sin(time / 7) + 0.5 * std::sin(time / 23);
    PhysiologicalDrift drift{m_systolic * change, m_diastolic * change, 1 + change, -0.8 * sleep, 1, lead};

    double surge = 0;
    double fall = 0;
    for (auto apnoea = std::ranges::lower_bound(m_apnoeas, time - 240, {}, &Apnoea::end);
         apnoea != m_apnoeas.end() && apnoea->end < time + maxApnoeaDuration + 5; ++apnoea) {
        const Seconds since = time - apnoea->end;
        const double severity = apnoea->length / maxApnoeaDuration;
        surge = std::max(surge, severity * surgeAfter(since));
        fall = std::max(fall, 13 * severity * smoothstep(since - circulationDelay, -apnoea->length, 0) *
                                  (1 - smoothstep(since - circulationDelay, 0, 15)));
        drift.breathDepth *=
            1 - smoothstep(since, -apnoea->length - 1, -apnoea->length) * (1 - smoothstep(since, 0, 1));
    }
    drift.systolic += m_scenario.surge * surge;
    drift.diastolic += 0.6 * m_scenario.surge * surge;
    drift.pulseFactor += 0.25 * surge;
    drift.spo2Points -= fall;
    return drift;
}

std::optional<double> SleepModel::recordedSpo2At(Seconds time) const
{
    if (!m_scenario.spo2) return std::nullopt;
    const auto index = static_cast<std::size_t>(std::max(0.0, time) * m_scenario.spo2->rate);
    const std::vector<float>& samples = m_scenario.spo2->samples;
    return index < samples.size() && !std::isnan(samples[index]) ? samples[index] : 0;
}

MmHg SleepModel::peakBefore(Seconds end) const
{
    MmHg peak = 0;
    for (std::size_t second = 0; toDouble(second) < end; ++second)
        peak = std::max(peak, m_systolic + driftAt(toDouble(second)).systolic);
    return peak;
}

} // namespace sphygma::simulator
