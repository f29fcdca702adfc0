#pragma once

#include "core/trigger/watcher.h"

namespace sphygma::trigger {

/// A reading to take.
struct Order {
    /// None for a timed one.
    std::optional<Trigger> trigger;
    bool isRetry = false;
};

enum class Attempt : std::uint8_t { Succeeded, Failed, Stopped };

/// What the devices are doing at one moment.
struct Scene {
    Seconds now = 0;
    bool cuffConnected = false;
    bool cuffTight = false;
};

/// Decides when a night's readings are taken. It does no I/O and has no clock.
class Planner {
public:
    /// So long the arm is left alone after any reading.
    static constexpr Seconds pause = 60;
    /// After so many failures in a row, only timed readings are tried until one succeeds.
    static constexpr int mostFailures = 4;

    /// Goes on at `now` with a night that had got as far as `soFar`.
    Planner(const Plan& plan, const Log& soFar, Seconds now);

    /// `values` are those that have come since the last step. An order must be answered by `finish`.
    std::optional<Order> step(const Scene& scene, std::span<const Value> values);
    void finish(Attempt attempt);

    Log takePiece();

    const std::optional<Order>& running() const { return m_running; }
    const Rule& rule() const { return m_watcher.rule(); }
    /// None if it is missing or old.
    std::optional<double> value() const;
    /// None after the last.
    std::optional<Seconds> nextTimed() const;
    bool triggersSuspended() const { return m_failures >= mostFailures; }

private:
    void noteGaps(const Scene& scene);

    Plan m_plan;
    Watcher m_watcher;
    Seconds m_now;
    Seconds m_freeAt;
    std::size_t m_nextSlot;
    std::optional<Order> m_running;
    std::optional<Order> m_retry;
    int m_failures = 0;
    Seconds m_connectedAt;
    Seconds m_soundAt;
    std::optional<Value> m_last;
};

} // namespace sphygma::trigger
