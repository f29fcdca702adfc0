#include "app/records/readings/alerts.h"

#include "app/records/readings/reading_rows.h"

#include <set>

namespace sphygma::records {
namespace {

std::vector<Row> openAlertRows(Connection& db, ReadingKey reading)
{
    return db.rows("SELECT * FROM alerts WHERE reading = ? AND acknowledged_at IS NULL ORDER BY id", {reading});
}

Alert alertIn(Connection& db, ReadingKey key)
{
    const Reading reading = readingIn(db, key);
    Alert alert{patientIn(db, reading.patient), reading, {}};
    for (const Row& row : openAlertRows(db, key))
        if (const auto limit = row.choice<clinical::Limit>("kind"))
            alert.breaches.push_back(
                {*limit, static_cast<int>(row.whole("measured")), static_cast<int>(row.whole("bound"))});
    return alert;
}

} // namespace

Result<OpenAlerts> openAlerts(Records& records, int most)
{
    return records.read(Right::Care, [most](Connection& db) {
        const auto open = db.rows("SELECT reading FROM alerts WHERE acknowledged_at IS NULL ORDER BY id DESC");
        std::set<ReadingKey> seen;
        OpenAlerts alerts;
        for (const Row& row : open)
            if (const ReadingKey key{row.whole("reading")}; seen.insert(key).second && alerts.count++ < most)
                alerts.newest.push_back(alertIn(db, key));
        return alerts;
    });
}

Result<void> acknowledgeAlert(Records& records, ReadingKey reading)
{
    return records.write(Right::Care, Action::AcknowledgeAlert, [reading](Ledger& ledger) {
        AuditEntry& entry = ledger.entry();
        entry.patient = readingIn(ledger.db(), reading).patient;
        entry.subject = QString::number(std::to_underlying(reading));
        for (const Row& row : openAlertRows(ledger.db(), reading))
            ledger.update(Table::Alerts, row.whole("id"),
                          {{"acknowledged_by", entry.user}, {"acknowledged_at", entry.at}});
    });
}

std::vector<clinical::Breach> raiseAlerts(Ledger& ledger, const Reading& reading, const clinical::AlertLimits& limits)
{
    if (!reading.vitals || reading.source == Source::Estimate) return {};
    auto breaches = breachesOf(*reading.vitals, limits);
    for (const auto& [limit, value, bound] : breaches)
        if (!ledger.db().row("SELECT id FROM alerts WHERE reading = ? AND kind = ? AND measured = ?",
                             {reading.key, limit, value}))
            ledger.insert(Table::Alerts,
                          {{"reading", reading.key}, {"kind", limit}, {"measured", value}, {"bound", bound}});
    return breaches;
}

} // namespace sphygma::records
