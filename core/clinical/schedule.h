#pragma once

#include "core/clinical/procedures.h"

namespace sphygma::clinical {

/// A procedure under way: what has been done, and when the next reading is due. It is handed the time.
class Schedule {
public:
    enum class State : std::uint8_t {
        Counting,
        /// For the nurse to confirm the step's cue.
        AwaitingCue,
        /// The last attempt gave no reading that can be trusted. The nurse decides on another.
        AwaitingRepeat,
        Measuring,
        Complete,
    };

    Schedule(const ProcedurePlan& plan, Seconds now);

    const ProcedurePlan& plan() const { return m_plan; }
    State state() const { return m_state; }
    /// The last one, once the procedure is complete.
    const Step& step() const { return m_step; }
    std::span<const Vitals> done() const { return m_done; }

    Seconds timeLeft(Seconds now) const;
    bool isDue(Seconds now) const { return m_state == State::Counting && now >= m_dueAt; }

    /// The nurse's one key: confirms a cue, asks for the repeat, or cuts the countdown short.
    void proceed(Seconds now);
    void beginReading(Seconds now);
    /// With no `vitals` if the reading failed, or is doubtful.
    void endReading(const std::optional<Vitals>& vitals, Seconds now);

private:
    void countDown(Seconds now);

    ProcedurePlan m_plan;
    Step m_step;
    State m_state = State::Counting;
    std::vector<Vitals> m_done;
    int m_failuresInARow = 0;
    /// Of the last reading. The first of the repeats at an interval is due at once.
    Seconds m_startedAt;
    Seconds m_cueAt = 0;
    Seconds m_dueAt = 0;
};

} // namespace sphygma::clinical
