#include "app/records/readings/worklist.h"

#include "app/records/readings/alerts.h"
#include "app/records/readings/reading_rows.h"

#include <fmt/format.h>

namespace sphygma::records {
namespace {

/// A condition on the patient `p` and their last reading `r`, with the values of its parameters.
struct WorklistCondition {
    std::string sql;
    SqlValues values;
};

WorklistCondition makeWorklistCondition(WorklistFilter filter, const QDateTime& now, std::string_view isCounted)
{
    const QDate today = now.date();
    const qint64 midnight = now.toSecsSinceEpoch() - now.time().msecsSinceStartOfDay() / 1000;
    constexpr qint64 dayS = 86'400;
    switch (filter) {
    case WorklistFilter::Today:
        // The range of times only lets the index be used. The reading's own date decides.
        return {fmt::format("p.id IN (SELECT patient FROM readings WHERE setting = 'office' AND taken_unix_s BETWEEN ? "
                            "AND ? AND SUBSTR(taken_at, 1, 10) = ? AND {} UNION SELECT id FROM patients WHERE "
                            "recall_on = ?)",
                            isCounted),
                {midnight - dayS, midnight + 2 * dayS, today, today}};
    case WorklistFilter::Due:
        return {"p.recall_on <= ? AND (r.id IS NULL OR SUBSTR(r.taken_at, 1, 10) < p.recall_on)", {today}};
    case WorklistFilter::AboveTarget:
        return {"p.target_systolic IS NOT NULL AND (r.systolic >= p.target_systolic + 0.5 OR "
                "r.diastolic >= p.target_diastolic + 0.5)",
                {}};
    case WorklistFilter::Alerts:
        return {"p.id IN (SELECT patient FROM alerts JOIN readings ON readings.id = reading WHERE acknowledged_at IS "
                "NULL)",
                {}};
    case WorklistFilter::All: break;
    }
    return {"1 = 1", {}};
}

WorklistEntry worklistEntryFromRow(const Row& row)
{
    WorklistEntry entry{patientFromRow(row), {}, 0};
    if (!row.flag("reading")) return entry;
    Reading& reading = entry.lastReading.emplace(readingFromRow(row));
    // The columns id and uid are the patient's.
    reading.key = ReadingKey{row.integer("reading")};
    reading.uid = {};
    return entry;
}

} // namespace

bool WorklistEntry::isDue(QDate today) const
{
    const QDate recall = patient.care.recall;
    return recall.isValid() && recall <= today && (!lastReading || lastReading->at.date() < recall);
}

bool WorklistEntry::isAboveTarget() const
{
    return lastReading && lastReading->vitals && patient.care.isAboveTarget(*lastReading->vitals);
}

Result<Worklist> loadWorklist(Records& records, WorklistFilter filter, std::optional<int> limit)
{
    return records.read(Permission::PatientCare, [&](Connection& db) {
        Worklist list{filter, {}, false, records.now(), queryPreferences(db)};
        const std::string isCounted = fmt::format("status IN ('final', 'amended') AND source <> 'estimate'{}",
                                                  list.preferences.demo ? "" : " AND simulated = 0");
        auto [condition, values] = makeWorklistCondition(filter, list.loadedAt, isCounted);
        values.emplace_back(limit ? std::int64_t{*limit} + 1 : INT64_MAX);
        const std::map<PatientKey, int> alerts = countOpenAlerts(db);
        db.stream(fmt::format("SELECT p.*, r.id AS reading, r.patient, r.taken_at, r.systolic, r.diastolic, r.pulse, "
                              "r.status, r.source, r.setting, r.posture, r.simulated, r.doubtful, r.irregular, "
                              "r.set_aside, r.trigger_signal FROM patients p LEFT JOIN readings r ON r.id = (SELECT id "
                              "FROM readings WHERE patient = p.id AND systolic IS NOT NULL AND {} ORDER BY "
                              "taken_unix_s DESC, id DESC LIMIT 1) WHERE p.merged_into IS NULL AND {} ORDER BY "
                              "p.sort_name, p.id LIMIT ?",
                              isCounted, condition),
                  values, [&](const Row& row) {
                      WorklistEntry& entry = list.entries.emplace_back(worklistEntryFromRow(row));
                      if (const auto open = alerts.find(entry.patient.key); open != alerts.end())
                          entry.openAlerts = open->second;
                  });
        list.hasMore = limit && std::ssize(list.entries) > *limit;
        if (list.hasMore) list.entries.pop_back();
        return list;
    });
}

Result<Worklist> exportWorklist(Records& records, WorklistFilter filter)
{
    return catchErrors([&] {
        unwrap(records.logAccess(Permission::PatientCare, AuditAction::ExportWorklist));
        return unwrap(loadWorklist(records, filter));
    });
}

} // namespace sphygma::records
