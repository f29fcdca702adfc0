#pragma once

#include "core/trigger/values.h"

namespace sphygma::trigger {

/// Turns a stream into values as they come, each once. Times are the stream's.
class Feed {
public:
    explicit Feed(Choice choice) : m_choice(std::move(choice)) {}

    /// From when it wants the samples of a stream that has got to `end`. None if it is too soon to look again.
    std::optional<Seconds> wantsFrom(Seconds end) const;
    /// The values that are new in `recent`, which begins at `start`.
    Result<Values> take(Recording recent, Seconds start);

private:
    Choice m_choice;
    bool m_readyMade = false;
    Seconds m_lookedAt = 0;
    Seconds m_last = -1;
};

} // namespace sphygma::trigger
