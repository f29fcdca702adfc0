#pragma once

#include "core/base/error.h"
#include "core/jobs/job_pool.h"
#include "device/alarm/alarm_tone.h"

#include <memory>
#include <optional>

namespace sphygma::device {

/// Plays alarm bursts on the default audio output without blocking. All instances share one playback thread.
class AlarmPlayer {
public:
    /// Plays the samples, and returns when they end or a stop is requested.
    using Output = std::function<Result<void>(std::span<const std::int16_t>, const std::stop_token&)>;

    /// Replaces the audio output for later bursts of all instances, and returns the previous one. Call it on the thread
    /// that calls `play`.
    static Output replaceOutput(Output output);

    AlarmPlayer();
    /// Waits until the sound has stopped.
    ~AlarmPlayer();
    AlarmPlayer(const AlarmPlayer&) = delete;
    AlarmPlayer& operator=(const AlarmPlayer&) = delete;

    /// Starts a burst and returns at once. A burst that is still playing is cut off.
    void play(clinical::AlarmPriority priority);
    void silence();
    /// Returns the error if the last burst could not be played.
    std::optional<Error> lastError() const;

private:
    struct State;

    std::shared_ptr<State> m_state;
    std::optional<JobId> m_burstJob;
};

} // namespace sphygma::device
