#pragma once

#include "core/trigger/night_log.h"
#include "core/trigger/values.h"

namespace sphygma::trigger {

/// Passes a session's signal values to the trigger rule and writes the log. Values from a finger that the cuff is
/// occluding are withheld from the rule.
class TriggerMonitor {
public:
    /// Continues from the end of `previousLog`.
    TriggerMonitor(const NightPlan& plan, const NightLog& previousLog);

    /// Records that the cuff was inflated at `time`. This affects the values from then until the finger has recovered.
    void recordOcclusion(Seconds time);
    std::optional<Trigger> process(SignalValue value, CuffAvailability cuff);
    void recordGap(const MonitoringGap& gap) { m_logIncrement.addGap(gap); }

    /// Returns the part of the log written since the last call. Its trace ends at `traceUntil`.
    NightLog takeLogIncrement(Seconds until, Seconds traceUntil);

    const TriggerRule& rule() const { return m_rule; }

    // These are the names that the first release used.
    [[deprecated("Use recordOcclusion.")]] void noteSqueeze(Seconds time) { recordOcclusion(time); }
    [[deprecated("Use process.")]] std::optional<Trigger> take(SignalValue value, CuffAvailability cuff)
    {
        return process(value, cuff);
    }
    [[deprecated("Use recordGap.")]] void noteGap(const MonitoringGap& gap) { recordGap(gap); }
    [[deprecated("Use takeLogIncrement.")]] NightLog takePiece(Seconds until, Seconds traceUntil)
    {
        return takeLogIncrement(until, traceUntil);
    }

private:
    bool m_sameArm;
    TriggerRule m_rule;
    TraceResampler m_trace;
    std::vector<TimeSpan> m_occlusions;
    std::optional<Seconds> m_thresholdsLoggedAt;
    bool m_thresholdsAdapt;
    NightLog m_logIncrement;
};

} // namespace sphygma::trigger
