#include "app/records/readings/alerts.h"

#include "app/records/readings/reading_rows.h"
#include "app/records/readings/summary.h"
#include "app/records/text_validation.h"

#include <set>

namespace sphygma::records {
namespace {

/// The unacknowledged rows of the alerts table that belong to one reading or one procedure.
struct AlertGroup {
    PatientKey patient;
    ReadingKey worstReading;
    std::int64_t largestExcess;
};

/// Returns the groups with the newest first.
std::vector<AlertGroup> queryOpenAlertGroups(Connection& db)
{
    std::vector<AlertGroup> groups;
    std::map<std::pair<PatientKey, QString>, std::size_t> positions;
    db.stream("SELECT reading, patient, COALESCE(series, uid) AS run, ABS(measured - bound) AS excess FROM alerts "
              "JOIN readings ON readings.id = reading WHERE acknowledged_at IS NULL ORDER BY alerts.id DESC",
              {}, [&](const Row& row) {
                  const AlertGroup found{PatientKey{row.integer("patient")}, ReadingKey{row.integer("reading")},
                                         row.integer("excess")};
                  const auto [position, isNew] = positions.try_emplace({found.patient, row.text("run")}, groups.size());
                  if (isNew)
                      groups.push_back(found);
                  else if (found.largestExcess > groups[position->second].largestExcess)
                      groups[position->second] = found;
              });
    return groups;
}

/// Returns the rows of the alerts of this reading and of the patient's other readings in its procedure.
std::vector<Row> queryAlertRowsOfRun(Connection& db, const Reading& reading)
{
    const QUuid run = reading.series ? reading.series->uid : reading.uid;
    return db.rows("SELECT alerts.* FROM readings JOIN alerts ON readings.id = reading WHERE patient = ? AND "
                   "(readings.id = ? OR series = ?) ORDER BY alerts.id",
                   {reading.patient, reading.key, run.toString(QUuid::WithoutBraces)});
}

bool isAcknowledged(const Row& alert)
{
    return !alert["acknowledged_at"].isNull();
}

Alert queryAlert(Connection& db, ReadingKey key)
{
    const Reading reading = queryReading(db, key);
    Alert alert{queryPatient(db, reading.patient), reading, {}, {}};
    std::set<QString> kinds;
    std::vector<Row> rows = queryAlertRowsOfRun(db, reading);
    std::erase_if(rows, isAcknowledged);
    // The procedure's other readings add only the kinds of reason that this reading does not have.
    const auto isOwn = [key](const Row& row) { return ReadingKey{row.integer("reading")} == key; };
    std::ranges::stable_partition(rows, isOwn);
    for (const Row& row : rows) {
        if (!kinds.insert(row.text("kind")).second && !isOwn(row)) continue;
        if (const auto limit = row.enumValue<clinical::VitalLimit>("kind"))
            alert.breaches.push_back(
                {*limit, static_cast<int>(row.integer("measured")), static_cast<int>(row.integer("bound"))});
        else if (const auto sign = row.enumValue<clinical::WarningSign>("kind"))
            alert.signs.push_back(*sign);
    }
    return alert;
}

/// Whether staff have already responded to much the same values in this procedure. An interval series is there to
/// watch a patient, so each of its readings counts.
bool repeatsAcknowledgedAlert(Connection& db, const Alert& alert)
{
    constexpr double markedChange = 20;
    const Reading& reading = alert.reading;
    if (!reading.vitals || !reading.series || reading.series->procedure == clinical::ProcedureKind::Interval ||
        !alert.signs.empty())
        return false;
    return std::ranges::any_of(queryAlertRowsOfRun(db, reading), [&, now = *reading.vitals](const Row& row) {
        const ReadingKey key{row.integer("reading")};
        const auto then = isAcknowledged(row) && key != reading.key ? queryReading(db, key).vitals : std::nullopt;
        return then && std::max({std::abs(now.systolic - then->systolic), std::abs(now.diastolic - then->diastolic),
                                 std::abs(now.pulse.value_or(0) - then->pulse.value_or(0))}) < markedChange;
    });
}

} // namespace

Alert assessAlert(const Reading& reading, const Patient& patient, const clinical::AlertLimits& clinicLimits)
{
    return {patient, reading, findBreaches(reading, patient, clinicLimits), findWarningSigns(reading, patient)};
}

Result<OpenAlerts> loadOpenAlerts(Records& records, int limit)
{
    return records.read(Permission::PatientCare, [limit](Connection& db) {
        OpenAlerts alerts;
        for (const AlertGroup& group : queryOpenAlertGroups(db))
            if (alerts.count++ < limit) alerts.newest.push_back(queryAlert(db, group.worstReading));
        return alerts;
    });
}

std::map<PatientKey, int> countOpenAlerts(Connection& db)
{
    std::map<PatientKey, int> counts;
    for (const AlertGroup& group : queryOpenAlertGroups(db))
        ++counts[group.patient];
    return counts;
}

Result<void> acknowledgeAlert(Records& records, ReadingKey reading, const AlertResponse& response)
{
    return records.write(Permission::PatientCare, AuditAction::AcknowledgeAlert, [&](AuditedTransaction& transaction) {
        const auto validate = [](const QString& text) { return validateNote(text.trimmed(), Message::tr("The note")); };
        const Reading alerting = queryReading(transaction.db(), reading);
        AuditEntry& entry = transaction.entry();
        entry.patient = alerting.patient;
        entry.subject = QString::number(std::to_underlying(reading));
        std::vector<Row> open = queryAlertRowsOfRun(transaction.db(), alerting);
        std::erase_if(open, isAcknowledged);
        if (open.empty() && response != AlertResponse())
            throwError(ErrorKind::Conflict, Message::tr("This reading has no open alert. Someone else may have "
                                                        "acknowledged it. Add your response to the reading's note."));
        for (const Row& row : open)
            transaction.update(Table::Alerts, row.integer("id"),
                               {{"acknowledged_by", entry.user},
                                {"acknowledged_at", entry.at},
                                {"symptoms", validate(response.symptoms)},
                                {"action_taken", validate(response.action)},
                                {"informed", validate(response.informed)}});
    });
}

std::vector<AlertAcknowledgement> queryAcknowledgements(Connection& db, PatientKey patient)
{
    std::vector<AlertAcknowledgement> all;
    db.stream(
        "SELECT DISTINCT reading, acknowledged_at, acknowledged_by, symptoms, action_taken, informed FROM readings "
        "JOIN alerts ON readings.id = reading WHERE patient = ? AND acknowledged_at IS NOT NULL "
        "ORDER BY reading, acknowledged_at",
        {patient}, [&all](const Row& row) {
            all.push_back({ReadingKey{row.integer("reading")},
                           row.time("acknowledged_at"),
                           row.text("acknowledged_by"),
                           {row.text("symptoms"), row.text("action_taken"), row.text("informed")}});
        });
    return all;
}

std::optional<Alert> raiseAlert(AuditedTransaction& transaction, Alert alert)
{
    if (!alert.hasReasons() || repeatsAcknowledgedAlert(transaction.db(), alert)) return std::nullopt;
    const auto insertOnce = [&transaction, key = alert.reading.key](const SqlValue& kind, int value, int bound) {
        if (!transaction.db().row("SELECT id FROM alerts WHERE reading = ? AND kind = ? AND measured = ?",
                                  {key, kind, value}))
            transaction.insert(Table::Alerts,
                               {{"reading", key}, {"kind", kind}, {"measured", value}, {"bound", bound}});
    };
    for (const auto& [limit, value, bound] : alert.breaches)
        insertOnce(limit, value, bound);
    // A warning sign has no single limit, and its values are those of the reading.
    for (const clinical::WarningSign sign : alert.signs)
        insertOnce(sign, 0, 0);
    return alert;
}

} // namespace sphygma::records
