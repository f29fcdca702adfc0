#include "core/trigger/rule.h"

#include <algorithm>
#include <cmath>

namespace sphygma::trigger {

namespace {

constexpr Seconds leastLearnt = 45;
constexpr std::uint64_t leastValues = 10;

} // namespace

void Baseline::add(const Value& value)
{
    const double step = value.value - mean;
    ++count;
    mean += step / static_cast<double>(count);
    squares += step * (value.value - mean);
    learnt += value.length;
}

double Baseline::sd() const
{
    return count == 0 ? 0 : std::sqrt(squares / static_cast<double>(count));
}

bool Baseline::isEnough() const
{
    return count >= leastValues && learnt >= leastLearnt;
}

bool Baseline::varies() const
{
    // Less is the jitter of the arithmetic, or of a paced heart.
    return sd() > 1e-3 * std::abs(mean);
}

std::optional<Message> Baseline::flaw() const
{
    if (!isEnough())
        return Message::tr(
                   "There was too little to learn from: %1 s of good signal in %2 values, where it takes %3 s and "
                   "%4 values. So nothing can trigger a reading.")
            .arg(learnt)
            .arg(count)
            .arg(leastLearnt)
            .arg(leastValues);
    if (!varies())
        return Message::tr(
                   "The signal did not vary while it was learnt: it stayed at %1. So nothing can trigger a reading.")
            .arg(mean, 1);
    return std::nullopt;
}

std::optional<Level> Thresholds::levelOf(double value) const
{
    if (value < low()) return Level::Min;
    if (value > high()) return Level::Max;
    return std::abs(value - mean) <= 0.2 * sd ? std::optional(Level::Average) : std::nullopt;
}

Level usualLevelOf(Signal signal)
{
    switch (signal) {
    case Signal::Spo2:
    case Signal::Elasticity:
    case Signal::Compliance:
    case Signal::Breathing: return Level::Min;
    default: return Level::Max;
    }
}

Rule::Rule(Settings settings, Baseline baseline, std::vector<Trigger> earlier)
    : m_settings(std::move(settings)), m_baseline(baseline), m_triggers(std::move(earlier))
{}

std::optional<Thresholds> Rule::thresholdsAt(Seconds t) const
{
    if (t < m_settings.learn || !m_baseline.isEnough() || !m_baseline.varies()) return std::nullopt;
    return Thresholds{m_baseline.mean, m_baseline.sd()};
}

bool Rule::allows(Level level, Seconds t) const
{
    const auto ofLevel = static_cast<std::size_t>(std::ranges::count(m_triggers, level, &Trigger::level));
    return m_settings.levels.contains(level) && (m_triggers.empty() || t - m_triggers.back().t >= m_settings.rest) &&
           ofLevel < m_settings.quota.value_or(SIZE_MAX) && m_triggers.size() < m_settings.cap.value_or(SIZE_MAX);
}

std::optional<Trigger> Rule::take(const Value& value, Cuff cuff)
{
    if (std::isnan(value.value)) return std::nullopt;
    const auto thresholds = thresholdsAt(value.t);
    if (value.t < m_settings.learn || m_settings.learning == Learning::Always ||
        (!thresholds && m_settings.learning == Learning::UntilUsable))
        m_baseline.add(value);
    const auto level = thresholds ? thresholds->levelOf(value.value) : std::nullopt;
    if (!level || cuff == Cuff::Busy || !allows(*level, value.t)) return std::nullopt;
    return m_triggers.emplace_back(value.t, *level, value.value);
}

} // namespace sphygma::trigger
