#pragma once

#include "core/trigger/pulse_gate.h"

namespace sphygma::trigger {

/// Computes trigger signal values from a live stream, and returns each value once. Times are on the stream's clock.
class ValueStream {
public:
    explicit ValueStream(SignalSelection choice) : m_choice(std::move(choice)) {}

    /// The longest history of the stream that is ever requested.
    static constexpr Seconds longestLookBack = 240;

    /// Returns the time from which samples are needed when the stream has reached `end`, or nothing if the next update
    /// is not due yet.
    std::optional<Seconds> nextWindowStart(Seconds end) const;
    /// Returns the values in `recent` that have not been returned before. `recent` begins at `start`.
    Result<SignalValues> process(Recording recent, Seconds start);

    // These are the names that the first release used.
    [[deprecated("Use nextWindowStart.")]] std::optional<Seconds> wantsFrom(Seconds end) const
    {
        return nextWindowStart(end);
    }
    [[deprecated("Use process.")]] Result<SignalValues> take(Recording recent, Seconds start)
    {
        return process(std::move(recent), start);
    }

private:
    Result<SignalValues> computeValues(Recording recent, Seconds start);

    SignalSelection m_choice;
    PulseGate m_gate;
    bool m_hasPrecomputedChannel = false;
    Seconds m_processedUntil = 0;
    Seconds m_lastValueTime = -1;
};

} // namespace sphygma::trigger
