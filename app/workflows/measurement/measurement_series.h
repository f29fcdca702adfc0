#pragma once

#include "app/records/readings/readings.h"
#include "app/records/readings/summary.h"
#include "core/clinical/schedule.h"

namespace sphygma::workflows {

/// The patient and the procedure for a measurement series.
struct SeriesPlan {
    records::Patient patient;
    clinical::ProcedurePlan procedure;
    /// The user, cuff size and note of every reading. A single reading also takes its arm and posture from here.
    records::Reading circumstances;
};

/// Tracks the progress of a single reading or a guided procedure, and summarises its readings. It uses no device and
/// saves nothing.
class MeasurementSeries {
public:
    MeasurementSeries(SeriesPlan plan, records::Clock clock);

    const records::Patient& patient() const { return m_plan.patient; }
    /// Returns the schedule, or null once the series has ended.
    const clinical::ProcedureSchedule* schedule() const { return m_schedule ? &*m_schedule : nullptr; }
    bool isDue() const { return m_schedule && m_schedule->isDue(m_clock.elapsed()); }
    /// Returns the patient, arm, posture and other circumstances of the current step, without a time.
    records::Reading circumstances() const;
    /// Returns the summary of the readings so far. It stays available after the series has ended.
    const std::optional<records::SeriesResult>& summary() const { return m_summary; }

    void proceed();
    void beginReading();
    void addReading(const records::Reading& reading, const records::Preferences& preferences);
    /// Returns whether a manual reading was taken as the current step requires, so that it can replace that step.
    bool accepts(const records::Reading& manual) const;
    void end() { m_schedule.reset(); }
    /// Returns whether the series ran to its last step.
    bool isComplete() const { return m_complete; }

    /// Updates the summary after readings were corrected, withdrawn or moved to another patient.
    void applyCorrections(const records::PatientChart& chart);

private:
    SeriesPlan m_plan;
    records::Clock m_clock;
    records::SeriesTag m_tag;
    QDateTime m_begunAt;
    std::optional<clinical::ProcedureSchedule> m_schedule;
    std::vector<records::Reading> m_readings;
    std::optional<records::SeriesResult> m_summary;
    bool m_complete = false;
};

} // namespace sphygma::workflows
