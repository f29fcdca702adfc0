#pragma once

#include "core/base/error.h"
#include "core/jobs/job_pool.h"
#include "device/alarm/burst.h"

#include <memory>
#include <optional>

namespace sphygma::device {

/// Plays the bursts of alarms on the default audio output. All speakers share one thread.
class Speaker {
public:
    /// Plays the samples, and returns when they end or a stop is requested.
    using Output = std::function<Result<void>(std::span<const std::int16_t>, const std::stop_token&)>;

    /// Sends the later bursts of all speakers elsewhere, and returns the output that was in use. Call it on the thread
    /// that calls `play`.
    static Output replaceOutput(Output output);

    Speaker();
    /// Waits until the sound has stopped.
    ~Speaker();
    Speaker(const Speaker&) = delete;
    Speaker& operator=(const Speaker&) = delete;

    /// Returns at once. It cuts off the burst before.
    void play(clinical::Priority priority);
    void silence();
    /// Returns why the last burst was not heard.
    std::optional<Error> problem() const;

private:
    struct State;

    std::shared_ptr<State> m_state;
    std::optional<JobNumber> m_burst;
};

} // namespace sphygma::device
