#pragma once

#include "app/records/readings/readings.h"
#include "app/records/readings/summary.h"
#include "core/clinical/schedule.h"

namespace sphygma::workflows {

/// What is to be measured, and on whom.
struct SeriesPlan {
    records::Patient patient;
    clinical::ProcedurePlan procedure;
    /// The user, cuff size and note of every reading. A single reading also takes its arm and posture from here.
    records::Reading circumstances;
};

/// The progress of one reading or one guided procedure, and what its readings show. It uses no device and saves
/// nothing.
class MeasurementSeries {
public:
    MeasurementSeries(SeriesPlan plan, records::Clock clock);

    const records::Patient& patient() const { return m_plan.patient; }
    /// Null once the series has ended.
    const clinical::Schedule* schedule() const { return m_schedule ? &*m_schedule : nullptr; }
    bool isDue() const { return m_schedule && m_schedule->isDue(m_clock.elapsed()); }
    /// The circumstances of the present step. They have no time yet.
    records::Reading circumstances() const;
    /// It stays available after the series has ended.
    const std::optional<records::SeriesFinding>& finding() const { return m_finding; }

    void proceed();
    void beginReading();
    void addReading(const records::Reading& reading, const records::Preferences& preferences);
    /// Whether a manual reading was taken as the present step requires, so that it can stand in for that step.
    bool accepts(const records::Reading& manual) const;
    void end() { m_schedule.reset(); }
    /// Whether it ended after its last step.
    bool isComplete() const { return m_complete; }

    /// Updates the finding after readings were corrected, withdrawn or moved to another patient.
    void applyCorrections(const records::Chart& chart);

private:
    SeriesPlan m_plan;
    records::Clock m_clock;
    records::SeriesTag m_tag;
    QDateTime m_begunAt;
    std::optional<clinical::Schedule> m_schedule;
    std::vector<records::Reading> m_taken;
    std::optional<records::SeriesFinding> m_finding;
    bool m_complete = false;
};

} // namespace sphygma::workflows
