#pragma once

#include "core/base/message.h"
#include "core/trigger/signal.h"

#include <set>
#include <vector>

// Method 3: learn a signal's mean and SD, then watch it. A live night and a replayed file both go through `Rule`.

namespace sphygma::trigger {

enum class Level : std::uint8_t { Min, Average, Max };

constexpr auto namesOf(Level /*tag*/)
{
    return std::array{"min", "average", "max"};
}

/// Running moments, so that it can go on learning on another night.
struct Baseline {
    std::uint64_t count = 0;
    double mean = 0;
    /// The sum of the squared deviations.
    double squares = 0;
    Seconds learnt = 0;

    void add(const Value& value);
    /// Divides by N.
    double sd() const;
    bool isEnough() const;
    bool varies() const;
    /// Why no trigger can rest on it. None if one can.
    std::optional<Message> flaw() const;

    bool operator==(const Baseline&) const = default;
};

/// The lines that the levels draw through a signal.
struct Thresholds {
    double mean = 0;
    double sd = 0;

    double low() const { return mean - 2 * sd; }
    double high() const { return mean + 2 * sd; }
    std::optional<Level> levelOf(double value) const;
};

enum class Learning : std::uint8_t {
    /// For the time given, whatever comes of it.
    Once,
    /// Longer, if that time gave nothing to go by.
    UntilUsable,
    /// Also while it watches.
    Always,
};

constexpr auto namesOf(Learning /*tag*/)
{
    return std::array{"once", "until-usable", "always"};
}

struct Settings {
    std::set<Level> levels{Level::Min};
    /// Nothing triggers before this time.
    Seconds learn = 1800;
    Learning learning = Learning::Once;
    /// The least time from one trigger to the next.
    Seconds rest = 600;
    /// The most triggers of each level, and of all.
    std::optional<std::size_t> quota;
    std::optional<std::size_t> cap;
};

/// The level at which a signal shows an apnoea or an arousal.
Level usualLevelOf(Signal signal);

struct Trigger {
    Seconds t = 0;
    Level level = Level::Min;
    double value = 0;

    bool operator==(const Trigger&) const = default;
};

/// Whether a reading could begin now.
enum class Cuff : std::uint8_t { Free, Busy };

/// A finger needs so long after a cuff on its arm has emptied.
inline constexpr Seconds recovery = 30;

class Rule {
public:
    /// `earlier` are the triggers that this night has had already.
    explicit Rule(Settings settings, Baseline baseline = {}, std::vector<Trigger> earlier = {});

    /// Values come in order of time.
    std::optional<Trigger> take(const Value& value, Cuff cuff = Cuff::Free);

    const Baseline& baseline() const { return m_baseline; }
    /// None while nothing can trigger at `t`, for want of a baseline.
    std::optional<Thresholds> thresholdsAt(Seconds t) const;

private:
    bool allows(Level level, Seconds t) const;

    Settings m_settings;
    Baseline m_baseline;
    std::vector<Trigger> m_triggers;
};

} // namespace sphygma::trigger
