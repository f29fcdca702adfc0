#pragma once

#include "core/signal/recording.h"

#include <span>

namespace sphygma::beats {

/// What is wrong with a stretch of a signal, the mildest first.
enum class Flaw : std::uint8_t {
    /// The beats are kept, and their heights not used.
    Clipping,
    /// The beats are kept, and none counts as normal.
    Movement,
    // In these there are no beats.
    Unreadable,
    LeadOff,
    Gap,
    Excluded,
};

constexpr auto namesOf(Flaw /*tag*/)
{
    return std::array{"clipping", "movement", "unreadable", "lead-off", "gap", "excluded"};
}

constexpr bool hidesBeats(Flaw flaw)
{
    return flaw >= Flaw::Unreadable;
}

struct Stretch {
    Seconds from = 0;
    Seconds to = 0;
    Flaw flaw = Flaw::Excluded;

    bool operator==(const Stretch&) const = default;
};

/// The stretches of one signal, in order of time. They do not overlap: where two would, the worse flaw holds.
class Stretches {
public:
    Stretches() = default;
    explicit Stretches(std::span<const Stretch> any);

    const std::vector<Stretch>& all() const { return m_all; }
    /// The worst between two moments.
    std::optional<Flaw> flawIn(Seconds from, Seconds to) const;
    bool hideBeatAt(Seconds time) const;
    Seconds lengthFrom(Flaw mildest) const;

private:
    std::vector<Stretch> m_all;
};

/// What the samples alone show: gaps, a flat line, and a signal that is cut off at its highest or lowest value.
std::vector<Stretch> plainFlawsOf(const Channel& channel);

} // namespace sphygma::beats
