#pragma once

#include "core/trigger/night_log.h"
#include "core/trigger/values.h"

namespace sphygma::trigger {

/// Passes a night's values through the rule, keeps those of a squeezed finger from it, and writes the log.
class Watcher {
public:
    /// Goes on where `soFar` ends.
    Watcher(const Plan& plan, const Log& soFar);

    /// The cuff was tight at `time`. It counts for values from then until the finger has recovered.
    void noteSqueeze(Seconds time);
    std::optional<Trigger> take(Value value, Cuff cuff);
    void noteGap(const Gap& gap) { m_piece.addGap(gap); }

    /// The log since the last call. Its trace ends at `traceUntil`.
    Log takePiece(Seconds until, Seconds traceUntil);

    const Rule& rule() const { return m_rule; }

private:
    bool m_sameArm;
    Rule m_rule;
    Trace m_trace;
    std::vector<Span> m_squeezes;
    std::optional<Seconds> m_thresholdsNotedAt;
    bool m_thresholdsMove;
    Log m_piece;
};

} // namespace sphygma::trigger
