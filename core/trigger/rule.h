#pragma once

#include "core/base/message.h"
#include "core/trigger/signal.h"

#include <set>
#include <vector>

// Triggered cuff readings: the mean and SD of a signal are learnt, and the signal is then compared with thresholds
// derived from them. Live sessions and replayed files both use `TriggerRule`.

namespace sphygma::trigger {

/// The range in which a value triggers a reading: below mean - 2 SD, within 0.2 SD of the mean, or above mean + 2 SD.
enum class TriggerLevel : std::uint8_t { Min, Average, Max };

constexpr auto namesOf(TriggerLevel /*tag*/)
{
    return std::array{"min", "average", "max"};
}

/// The running mean and variance of the trigger signal (Welford's algorithm), so that learning can continue on another
/// night.
struct Baseline {
    std::uint64_t count = 0;
    double mean = 0;
    /// The sum of the squared deviations.
    double squares = 0;
    Seconds learnt = 0;

    void add(const SignalValue& value);
    /// Returns the population SD, which divides by N.
    double sd() const;
    bool hasEnoughData() const;
    bool varies() const;
    /// Returns the reason why the baseline cannot be used for triggering, or nothing if it can.
    std::optional<Message> unusableReason() const;

    bool operator==(const Baseline&) const = default;

    // These are the names that the first release used.
    [[deprecated("Use hasEnoughData.")]] bool isEnough() const { return hasEnoughData(); }
    [[deprecated("Use unusableReason.")]] std::optional<Message> flaw() const { return unusableReason(); }
};

/// The thresholds of the trigger levels, derived from the baseline's mean and SD.
struct Thresholds {
    double mean = 0;
    double sd = 0;

    double low() const { return mean - 2 * sd; }
    double high() const { return mean + 2 * sd; }
    std::optional<TriggerLevel> classify(double value) const;

    // These are the names that the first release used.
    [[deprecated("Use classify.")]] std::optional<TriggerLevel> levelOf(double value) const { return classify(value); }
};

/// Specifies for how long the baseline is learnt.
enum class LearningMode : std::uint8_t {
    /// Only during the learning period, even if the baseline is then unusable.
    Once,
    /// Beyond the learning period, until the baseline is usable.
    UntilUsable,
    /// Throughout, including while monitoring.
    Always,
};

constexpr auto namesOf(LearningMode /*tag*/)
{
    return std::array{"once", "until-usable", "always"};
}

/// The parameters of the trigger rule.
struct TriggerSettings {
    std::set<TriggerLevel> levels{TriggerLevel::Min};
    /// The length of the learning period, during which nothing triggers.
    Seconds learn = 1800;
    LearningMode learning = LearningMode::Once;
    /// The minimum time between two triggers.
    Seconds rest = 600;
    /// The maximum number of triggers per level (`quota`) and in total (`cap`).
    std::optional<std::size_t> quota;
    std::optional<std::size_t> cap;
};

/// Returns the level at which this signal indicates an apnoea or an arousal.
TriggerLevel defaultTriggerLevel(TriggerSignal signal);

/// An event that starts a cuff reading: its time, the level that was reached, and the signal's value.
struct Trigger {
    Seconds t = 0;
    TriggerLevel level = TriggerLevel::Min;
    double value = 0;

    bool operator==(const Trigger&) const = default;
};

/// Whether a reading could start now.
enum class CuffAvailability : std::uint8_t { Free, Busy };

/// The time that a finger's circulation needs to recover after a cuff on the same arm has deflated.
inline constexpr Seconds occlusionRecoveryTime = 30;

/// Learns a signal's baseline and decides which values trigger a cuff reading, subject to the rest time and quotas.
class TriggerRule {
public:
    /// `earlier` holds the triggers that have already occurred in this session.
    explicit TriggerRule(TriggerSettings settings, Baseline baseline = {}, std::vector<Trigger> earlier = {});

    /// Processes the next value, and returns a trigger if it causes one. Values must arrive in time order.
    std::optional<Trigger> process(const SignalValue& value, CuffAvailability cuff = CuffAvailability::Free);

    const Baseline& baseline() const { return m_baseline; }
    /// Returns nothing if there is no usable baseline at `t`, in which case nothing can trigger.
    std::optional<Thresholds> thresholdsAt(Seconds t) const;

    // These are the names that the first release used.
    [[deprecated("Use process.")]] std::optional<Trigger> take(const SignalValue& value,
                                                               CuffAvailability cuff = CuffAvailability::Free)
    {
        return process(value, cuff);
    }

private:
    bool allows(TriggerLevel level, Seconds t) const;

    TriggerSettings m_settings;
    Baseline m_baseline;
    std::vector<Trigger> m_triggers;
};

} // namespace sphygma::trigger
