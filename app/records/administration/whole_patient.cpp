#include "app/records/administration/whole_patient.h"

#include "app/records/baroreflex/study_signals.h"
#include "app/records/patients/patient_search.h"
#include "app/records/readings/waveforms.h"
#include "core/base/files.h"
#include "core/base/version.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <fmt/core.h>

namespace sphygma::records {
namespace {

/// A table, and the condition for a patient's rows in it. Each comes before the tables that it refers to.
std::vector<std::pair<Table, std::string>> partsOf(PatientKey patient)
{
    const auto key = std::to_underlying(patient);
    const std::string byReading = fmt::format("reading IN (SELECT id FROM readings WHERE patient = {})", key);
    const std::string byStudy = fmt::format("study IN (SELECT id FROM studies WHERE patient = {})", key);
    return {
        {Table::Outbox, fmt::format("({1} OR patient IN (SELECT id FROM patients WHERE id = {0} OR merged_into = {0}))",
                                    key, byReading)},
        {Table::Imports, fmt::format("patient = {}", key)},
        {Table::Reviews, fmt::format("patient = {}", key)},
        {Table::NightPieces, fmt::format("night IN (SELECT id FROM nights WHERE patient = {})", key)},
        {Table::Nights, fmt::format("patient = {}", key)},
        {Table::Baselines, fmt::format("patient = {}", key)},
        {Table::StudyReports, byStudy},
        {Table::StudySignals, byStudy},
        {Table::Studies, fmt::format("patient = {}", key)},
        {Table::Calibrations, fmt::format("patient = {}", key)},
        {Table::Alerts, byReading},
        {Table::Waveforms, byReading},
        {Table::Readings, fmt::format("patient = {}", key)},
        {Table::Medication, fmt::format("patient = {}", key)},
        {Table::Patients, fmt::format("id = {0} OR merged_into = {0}", key)}};
}

QJsonArray rowsAsJson(Connection& db, std::string_view table, const std::string& condition)
{
    QJsonArray rows;
    db.stream(fmt::format("SELECT * FROM {} WHERE {} ORDER BY id", table, condition), {}, [&rows](const Row& row) {
        QVariantMap fields = row.fields();
        if (fields.remove(QStringLiteral("csv_zstd")) > 0)
            fields[QStringLiteral("csv")] = QString::fromStdString(csvIn(row));
        if (fields.remove(QStringLiteral("result_json_zstd")) > 0)
            fields[QStringLiteral("result_json")] = QString::fromStdString(studyTextIn(row, "result_json_zstd"));
        rows.append(QJsonObject::fromVariantMap(fields));
    });
    return rows;
}

QJsonObject everythingAbout(Connection& db, PatientKey patient)
{
    QJsonObject all;
    QJsonArray revisions;
    std::string trail;
    for (const auto& [table, condition] : partsOf(patient)) {
        const std::string_view name = nameOf(table);
        const std::string ids = fmt::format("(SELECT id FROM {} WHERE {})", name, condition);
        all[QString::fromLatin1(name)] = rowsAsJson(db, name, condition);
        for (const auto& revision :
             rowsAsJson(db, "revisions", fmt::format("table_name = '{}' AND row_id IN {}", name, ids)))
            revisions.append(revision);
        if (table == Table::Patients) trail = "patient IN " + ids;
    }
    all[u"revisions"] = revisions;
    all[u"audit"] = rowsAsJson(db, "audit", trail);
    return all;
}

} // namespace

Result<void> exportPatient(Records& records, PatientKey patient, const std::filesystem::path& file)
{
    return attempt([&] {
        must(checkMayOverwrite(records.location(), file));
        must(records.note(Right::Administer, Action::ExportPatient, patient));
        QJsonObject all = must(records.read(
            Right::Administer, [patient](Connection& db) { return everythingAbout(db, patientIn(db, patient).key); }));
        all[u"format"] = static_cast<int>(records.migrations().size());
        all[u"software"] = QString::fromUtf8(version());
        all[u"exported_at"] = isoText(records.now());
        must(writeFile(file, QJsonDocument(all).toJson().toStdString(), Readers::Owner));
    });
}

Result<void> erasePatient(Records& records, PatientKey patient)
{
    const auto erased = records.write(Right::Administer, Action::ErasePatient, [patient](Ledger& ledger) {
        if (patientIn(ledger.db(), patient).key != patient)
            refuse(ErrorKind::Conflict, Message::tr("This patient was merged into another meanwhile. Open that one."));
        forgetWords(ledger.db(), patient);
        for (const auto& [table, condition] : partsOf(patient))
            for (const Row& row : ledger.db().rows(fmt::format("SELECT id FROM {} WHERE {}", nameOf(table), condition)))
                ledger.remove(table, row.whole("id"));
        ledger.entry().patient = patient;
    });
    if (!erased || records.location().engine != Engine::Sqlite) return erased;
    // The write-ahead log still holds the old pages.
    return records.manage(Right::Administer, [](Connection& db, const User&) {
        if (db.row("PRAGMA wal_checkpoint(TRUNCATE)").value().flag("busy"))
            refuse(ErrorKind::Database, Message::tr("The patient is erased, but traces stay in the file until the "
                                                    "other programs that are reading it have closed it."));
    });
}

} // namespace sphygma::records
