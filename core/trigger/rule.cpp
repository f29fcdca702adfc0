#include "core/trigger/rule.h"

#include <algorithm>
#include <cmath>

namespace sphygma::trigger {

namespace {

constexpr Seconds minBaselineDuration = 45;
constexpr std::uint64_t minBaselineValues = 10;

} // namespace

void Baseline::add(const SignalValue& value)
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

bool Baseline::hasEnoughData() const
{
    return count >= minBaselineValues && learnt >= minBaselineDuration;
}

bool Baseline::varies() const
{
    // A smaller SD is only rounding noise, or the jitter of a paced heart.
    return sd() > 1e-3 * std::abs(mean);
}

std::optional<Message> Baseline::unusableReason() const
{
    if (!hasEnoughData())
        return Message::tr("There is too little data for a baseline: %1 s of good signal in %2 values, but %3 s and %4 "
                           "values are needed. No reading can be triggered.")
            .arg(learnt)
            .arg(count)
            .arg(minBaselineDuration)
            .arg(minBaselineValues);
    if (!varies())
        return Message::tr("The signal stayed constant at %1 during the learning phase. No reading can be triggered.")
            .arg(mean, 1);
    return std::nullopt;
}

std::optional<TriggerLevel> Thresholds::classify(double value) const
{
    if (value < low()) return TriggerLevel::Min;
    if (value > high()) return TriggerLevel::Max;
    return std::abs(value - mean) <= 0.2 * sd ? std::optional(TriggerLevel::Average) : std::nullopt;
}

TriggerLevel defaultTriggerLevel(TriggerSignal signal)
{
    switch (signal) {
    case TriggerSignal::Spo2:
    case TriggerSignal::Elasticity:
    case TriggerSignal::Compliance:
    case TriggerSignal::RespiratoryRate: return TriggerLevel::Min;
    default: return TriggerLevel::Max;
    }
}

TriggerRule::TriggerRule(TriggerSettings settings, Baseline baseline, std::vector<Trigger> earlier)
    : m_settings(std::move(settings)), m_baseline(baseline), m_triggers(std::move(earlier))
{}

std::optional<Thresholds> TriggerRule::thresholdsAt(Seconds t) const
{
    if (t < m_settings.learn || !m_baseline.hasEnoughData() || !m_baseline.varies()) return std::nullopt;
    return Thresholds{m_baseline.mean, m_baseline.sd()};
}

bool TriggerRule::allows(TriggerLevel level, Seconds t) const
{
    const auto levelCount = static_cast<std::size_t>(std::ranges::count(m_triggers, level, &Trigger::level));
    return m_settings.levels.contains(level) && (m_triggers.empty() || t - m_triggers.back().t >= m_settings.rest) &&
           levelCount < m_settings.quota.value_or(SIZE_MAX) && m_triggers.size() < m_settings.cap.value_or(SIZE_MAX);
}

std::optional<Trigger> TriggerRule::process(const SignalValue& value, CuffAvailability cuff)
{
    if (std::isnan(value.value)) return std::nullopt;
    const auto thresholds = thresholdsAt(value.t);
    if (value.t < m_settings.learn || m_settings.learning == LearningMode::Always ||
        (!thresholds && m_settings.learning == LearningMode::UntilUsable))
        m_baseline.add(value);
    const auto level = thresholds ? thresholds->classify(value.value) : std::nullopt;
    if (!level || cuff == CuffAvailability::Busy || !allows(*level, value.t)) return std::nullopt;
    return m_triggers.emplace_back(value.t, *level, value.value);
}

} // namespace sphygma::trigger
