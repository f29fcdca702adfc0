#pragma once

#include "core/trigger/pulse_gate.h"

namespace sphygma::trigger {

/// Turns a stream into values as they come, each once. Times are the stream's.
class Feed {
public:
    explicit Feed(Choice choice) : m_choice(std::move(choice)) {}

    /// It never wants more of a stream than this.
    static constexpr Seconds longestLookBack = 240;

    /// From when it wants the samples of a stream that has got to `end`. None if it is too soon to look again.
    std::optional<Seconds> wantsFrom(Seconds end) const;
    /// The values that are new in `recent`, which begins at `start`.
    Result<Values> take(Recording recent, Seconds start);

private:
    Result<Values> computeValues(Recording recent, Seconds start);

    Choice m_choice;
    PulseGate m_gate;
    bool m_readyMade = false;
    Seconds m_lookedAt = 0;
    Seconds m_last = -1;
};

} // namespace sphygma::trigger
