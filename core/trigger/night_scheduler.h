#pragma once

#include "core/trigger/trigger_monitor.h"

namespace sphygma::trigger {

/// A request to take one cuff reading.
struct ReadingRequest {
    /// Absent for a timed reading.
    std::optional<Trigger> trigger;
    bool isRetry = false;
};

enum class AttemptResult : std::uint8_t { Succeeded, Failed, Stopped };

/// The state of the cuff at one moment. `cuffTight` means that it is inflated.
struct CuffSnapshot {
    Seconds now = 0;
    bool cuffConnected = false;
    bool cuffTight = false;
};

/// Decides when the timed and triggered readings of a nocturnal monitoring session are taken. It does no I/O and has no
/// clock of its own.
class NightScheduler {
public:
    /// The minimum rest for the arm after any reading.
    static constexpr Seconds minRestAfterReading = 60;
    /// After this many consecutive failures, only timed readings are attempted until one succeeds.
    static constexpr int maxConsecutiveFailures = 4;

    /// Resumes at `now` a session whose log so far is `previousLog`.
    NightScheduler(const NightPlan& plan, const NightLog& previousLog, Seconds now);

    /// Advances the schedule. `values` are those that have arrived since the last step. If a request is returned,
    /// `finish` must be called with its result.
    std::optional<ReadingRequest> step(const CuffSnapshot& cuff, std::span<const SignalValue> values);
    void finish(AttemptResult attempt);

    NightLog takeLogIncrement();

    const std::optional<ReadingRequest>& activeRequest() const { return m_activeRequest; }
    const TriggerRule& rule() const { return m_monitor.rule(); }
    /// Returns the latest signal value, or nothing if it is missing or stale.
    std::optional<double> value() const;
    /// Returns the time of the next timed reading, or nothing after the last.
    std::optional<Seconds> nextTimed() const;
    bool triggersSuspended() const { return m_failures >= maxConsecutiveFailures; }

    // These are the names that the first release used.
    [[deprecated("Use minRestAfterReading.")]] static constexpr const auto& pause = minRestAfterReading;
    [[deprecated("Use maxConsecutiveFailures.")]] static constexpr const auto& mostFailures = maxConsecutiveFailures;
    [[deprecated("Use takeLogIncrement.")]] NightLog takePiece() { return takeLogIncrement(); }
    [[deprecated("Use activeRequest.")]] const std::optional<ReadingRequest>& running() const
    {
        return activeRequest();
    }

private:
    void recordGaps(const CuffSnapshot& cuff);

    NightPlan m_plan;
    TriggerMonitor m_monitor;
    Seconds m_now;
    Seconds m_freeAt;
    std::size_t m_nextSlot;
    std::optional<ReadingRequest> m_activeRequest;
    std::optional<ReadingRequest> m_retry;
    int m_failures = 0;
    Seconds m_connectedAt;
    Seconds m_lastValidSignalAt;
    std::optional<SignalValue> m_lastValue;
};

} // namespace sphygma::trigger
