#pragma once

#include "core/clinical/procedures.h"

namespace sphygma::clinical {

/// The state machine of a running procedure: it tracks the readings taken and when the next is due. The caller supplies
/// the time.
class ProcedureSchedule {
public:
    enum class State : std::uint8_t {
        CountingDown = 0,
        /// Waiting for the operator to confirm the step's prompt.
        AwaitingConfirmation = 1,
        /// The last attempt gave no valid reading, and the operator decides whether to repeat it.
        AwaitingRepeat = 2,
        Measuring = 3,
        Complete = 4,
        Counting [[deprecated("Use CountingDown.")]] = CountingDown,
        AwaitingCue [[deprecated("Use AwaitingConfirmation.")]] = AwaitingConfirmation,
    };

    ProcedureSchedule(const ProcedurePlan& plan, Seconds now);

    const ProcedurePlan& plan() const { return m_plan; }
    State state() const { return m_state; }
    /// Returns the current step, or the last one once the procedure is complete.
    const ProcedureStep& step() const { return m_step; }
    std::span<const Vitals> validReadings() const { return m_validReadings; }

    Seconds timeLeft(Seconds now) const;
    bool isDue(Seconds now) const { return m_state == State::CountingDown && now >= m_dueAt; }

    /// Handles the operator's single action: it confirms a prompt, requests the repeat, or skips the countdown.
    void proceed(Seconds now);
    /// Takes effect when the current reading ends.
    void setSeriesLength(int readings) { m_plan.seriesLength = readings; }
    void beginReading(Seconds now);
    /// `vitals` is absent if the reading failed or has low confidence.
    void endReading(const std::optional<Vitals>& vitals, Seconds now);

    // These are the names that the first release used.
    [[deprecated("Use validReadings.")]] std::span<const Vitals> done() const { return validReadings(); }

private:
    void startCountdown(Seconds now);

    ProcedurePlan m_plan;
    ProcedureStep m_step;
    State m_state = State::CountingDown;
    std::vector<Vitals> m_validReadings;
    int m_failuresInARow = 0;
    /// The start of the last reading. It is initialised so that the first reading of an interval procedure is due at
    /// once.
    Seconds m_startedAt;
    Seconds m_confirmedAt = 0;
    Seconds m_dueAt = 0;
};

} // namespace sphygma::clinical
