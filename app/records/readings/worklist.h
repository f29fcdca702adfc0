#pragma once

#include "app/records/patients/patients.h"
#include "app/records/preferences.h"
#include "app/records/readings/reading.h"

namespace sphygma::records {

/// `Today` selects the patients who are recalled for today or have had an office reading today.
enum class WorklistFilter : std::uint8_t { All, Today, Due, AboveTarget, Alerts };

constexpr auto namesOf(WorklistFilter /*tag*/)
{
    return std::array{"all", "today", "due", "above-target", "alerts"};
}

/// One patient's line in the worklist.
struct WorklistEntry {
    Patient patient;
    /// The reading that `findLastReading` would find. Only its key, time, pressures and quality are loaded.
    std::optional<Reading> lastReading;
    int openAlerts = 0;

    /// A patient is due from the recall date until a pressure is measured on or after it.
    bool isDue(QDate today) const;
    bool isAboveTarget() const;
};

/// The patients that a filter selects, sorted by name.
struct Worklist {
    WorklistFilter filter = WorklistFilter::All;
    std::vector<WorklistEntry> entries;
    /// Whether more patients match than were requested.
    bool hasMore = false;
    QDateTime loadedAt;
    Preferences preferences;
};

Result<Worklist> loadWorklist(Records& records, WorklistFilter filter, std::optional<int> limit = std::nullopt);

/// Loads the whole list for a printout or a file, and records that in the audit trail.
Result<Worklist> exportWorklist(Records& records, WorklistFilter filter);

} // namespace sphygma::records
