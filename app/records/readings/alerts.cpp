#include "app/records/readings/alerts.h"

#include "app/records/readings/reading_rows.h"

#include <set>

namespace sphygma::records {
namespace {

std::vector<Row> queryOpenAlertRows(Connection& db, ReadingKey reading)
{
    return db.rows("SELECT * FROM alerts WHERE reading = ? AND acknowledged_at IS NULL ORDER BY id", {reading});
}

Alert queryAlert(Connection& db, ReadingKey key)
{
    const Reading reading = queryReading(db, key);
    Alert alert{queryPatient(db, reading.patient), reading, {}};
    for (const Row& row : queryOpenAlertRows(db, key))
        if (const auto limit = row.enumValue<clinical::VitalLimit>("kind"))
            alert.breaches.push_back(
                {*limit, static_cast<int>(row.integer("measured")), static_cast<int>(row.integer("bound"))});
    return alert;
}

} // namespace

Result<OpenAlerts> loadOpenAlerts(Records& records, int limit)
{
    return records.read(Permission::PatientCare, [limit](Connection& db) {
        const auto open = db.rows("SELECT reading FROM alerts WHERE acknowledged_at IS NULL ORDER BY id DESC");
        std::set<ReadingKey> seen;
        OpenAlerts alerts;
        for (const Row& row : open)
            if (const ReadingKey key{row.integer("reading")}; seen.insert(key).second && alerts.count++ < limit)
                alerts.newest.push_back(queryAlert(db, key));
        return alerts;
    });
}

Result<void> acknowledgeAlert(Records& records, ReadingKey reading)
{
    return records.write(Permission::PatientCare, AuditAction::AcknowledgeAlert,
                         [reading](AuditedTransaction& transaction) {
                             AuditEntry& entry = transaction.entry();
                             entry.patient = queryReading(transaction.db(), reading).patient;
                             entry.subject = QString::number(std::to_underlying(reading));
                             for (const Row& row : queryOpenAlertRows(transaction.db(), reading))
                                 transaction.update(Table::Alerts, row.integer("id"),
                                                    {{"acknowledged_by", entry.user}, {"acknowledged_at", entry.at}});
                         });
}

std::vector<clinical::LimitViolation> raiseAlerts(AuditedTransaction& transaction, const Reading& reading,
                                                  const clinical::AlertLimits& limits)
{
    if (!reading.vitals || reading.source == ReadingSource::Estimate) return {};
    auto breaches = findLimitViolations(*reading.vitals, limits);
    for (const auto& [limit, value, bound] : breaches)
        if (!transaction.db().row("SELECT id FROM alerts WHERE reading = ? AND kind = ? AND measured = ?",
                                  {reading.key, limit, value}))
            transaction.insert(Table::Alerts,
                               {{"reading", reading.key}, {"kind", limit}, {"measured", value}, {"bound", bound}});
    return breaches;
}

} // namespace sphygma::records
