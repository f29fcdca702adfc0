#include "app/records/administration/patient_data.h"

#include "app/records/patients/patient_search.h"
#include "app/records/store/compression.h"
#include "core/base/files.h"
#include "core/base/version.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <fmt/format.h>

#include <ranges>

namespace sphygma::records {
namespace {

/// The SQL condition for a patient's rows in a patient-owned table.
std::string ownershipCondition(const TableDescription& table, PatientKey patient)
{
    const auto key = std::to_underlying(patient);
    if (table.table == Table::Patients) return fmt::format("(id = {0} OR merged_into = {0})", key);

    std::vector<std::string> alternatives;
    const auto addReference = [&](const char* column, Table target) {
        alternatives.push_back(fmt::format("{} IN (SELECT id FROM {} WHERE {})", column, toString(target),
                                           ownershipCondition(describeTable(target), patient)));
    };
    if (table.patient == PatientColumn::MovedByMerge) alternatives.push_back(fmt::format("patient = {}", key));
    if (table.patient == PatientColumn::KeptByMerge) addReference("patient", Table::Patients);
    if (table.parent) addReference(table.parent->column, table.parent->table);
    return fmt::format("({})", fmt::join(alternatives, " OR "));
}

/// Each patient-owned table with its condition. A table comes before those that it refers to.
std::vector<std::pair<Table, std::string>> listOwnedRows(PatientKey patient)
{
    std::vector<std::pair<Table, std::string>> tables;
    for (const TableDescription& each : auditedTables | std::views::reverse)
        if (each.isPatientOwned()) tables.emplace_back(each.table, ownershipCondition(each, patient));
    return tables;
}

/// Converts a row to JSON. A column whose name ends in _zstd is decompressed to text and loses that suffix.
QJsonObject toExportedRow(std::string_view table, const Row& row)
{
    constexpr QLatin1StringView packedSuffix("_zstd");
    QVariantMap fields = row.fields();
    for (const QString& column : row.columns()) {
        if (!column.endsWith(packedSuffix) || !fields.contains(column)) continue;
        const auto text = decompressZstd(fields.take(column).toByteArray());
        if (!text)
            throwError(ErrorKind::Damaged,
                       Message::tr("The data in row %1 of table %2 is damaged.").arg(row.integer("id")).arg(table));
        fields[column.chopped(packedSuffix.size())] = QString::fromStdString(*text);
    }
    return QJsonObject::fromVariantMap(fields);
}

QJsonArray rowsAsJson(Connection& db, std::string_view table, const std::string& condition)
{
    QJsonArray rows;
    db.stream(fmt::format("SELECT * FROM {} WHERE {} ORDER BY id", table, condition), {},
              [&](const Row& row) { rows.append(toExportedRow(table, row)); });
    return rows;
}

QJsonObject collectPatientData(Connection& db, PatientKey patient)
{
    QJsonObject all;
    QJsonArray revisions;
    std::string trail;
    for (const auto& [table, condition] : listOwnedRows(patient)) {
        const std::string_view name = toString(table);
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

/// Removes the typed texts of one reading from the snapshot that was signed with an ABPM report.
QString eraseTextsInSnapshot(const QString& json, const QString& readingUid)
{
    QJsonObject snapshot = QJsonDocument::fromJson(json.toUtf8()).object();
    QJsonArray readings = snapshot[u"readings"].toArray();
    for (QJsonValueRef each : readings) {
        QJsonObject reading = each.toObject();
        if (reading.value(u"uid") != readingUid) continue;
        reading.remove(u"note");
        // The reading must stay excluded, or the signed numbers would change.
        if (reading.contains(u"set_aside")) reading[u"set_aside"] = QStringLiteral("–");
        each = reading;
    }
    snapshot[u"readings"] = readings;
    return QString::fromUtf8(QJsonDocument(snapshot).toJson(QJsonDocument::Compact));
}

/// A reading that was moved to the patient may have been signed as part of its former patient's ABPM report. That
/// report keeps its numbers, but loses what was written about the reading.
void eraseFromOtherReports(AuditedTransaction& transaction, PatientKey patient)
{
    Connection& db = transaction.db();
    for (const Row& moved :
         db.rows("SELECT uid FROM readings WHERE patient = ? AND id IN (SELECT row_id FROM revisions "
                 "WHERE table_name = 'readings' AND action = ?)",
                 {patient, AuditAction::MoveReading})) {
        const QString uid = moved.text("uid");
        const QString pattern = u'%' + uid + u'%';
        for (const Row& report :
             db.rows("SELECT id, signed_with_json FROM reviews WHERE signed_with_json LIKE ?", {pattern}))
            transaction.update(Table::AbpmStudies, report.integer("id"),
                               {{"signed_with_json", eraseTextsInSnapshot(report.text("signed_with_json"), uid)}});
        for (const Row& revision :
             db.rows("SELECT id, before_json FROM revisions WHERE table_name = 'reviews' AND before_json LIKE ?",
                     {pattern})) {
            QJsonObject before = QJsonDocument::fromJson(revision.text("before_json").toUtf8()).object();
            before[u"signed_with_json"] = eraseTextsInSnapshot(before.value(u"signed_with_json").toString(), uid);
            transaction.update(
                Table::Revisions, revision.integer("id"),
                {{"before_json", QString::fromUtf8(QJsonDocument(before).toJson(QJsonDocument::Compact))}});
        }
    }
}

} // namespace

Result<void> exportPatient(Records& records, PatientKey patient, const std::filesystem::path& file)
{
    return catchErrors([&] {
        unwrap(checkMayOverwrite(records.location(), file));
        unwrap(records.logAccess(Permission::Administration, AuditAction::ExportPatient, patient));
        QJsonObject all = unwrap(records.read(Permission::Administration, [patient](Connection& db) {
            return collectPatientData(db, queryPatient(db, patient).key);
        }));
        all[u"format"] = static_cast<int>(records.migrations().size());
        all[u"software"] = QString::fromUtf8(version());
        all[u"exported_at"] = toIsoString(records.now());
        unwrap(writeFile(file, QJsonDocument(all).toJson().toStdString(), FilePermissions::OwnerOnly));
    });
}

Result<void> erasePatient(Records& records, PatientKey patient, const std::function<void(AuditedTransaction&)>& prepare)
{
    const auto erased =
        records.write(Permission::Administration, AuditAction::ErasePatient, [&](AuditedTransaction& transaction) {
            if (queryPatient(transaction.db(), patient).key != patient)
                throwError(ErrorKind::Conflict,
                           Message::tr("This patient has since been merged into another record. Open that record."));
            if (prepare) prepare(transaction);
            eraseFromOtherReports(transaction, patient);
            removeFromSearchIndex(transaction.db(), patient);
            for (const auto& [table, condition] : listOwnedRows(patient))
                for (const Row& row :
                     transaction.db().rows(fmt::format("SELECT id FROM {} WHERE {}", toString(table), condition)))
                    transaction.remove(table, row.integer("id"));
            transaction.entry().patient = patient;
        });
    if (!erased || records.location().engine != DatabaseEngine::Sqlite) return erased;
    // The write-ahead log still holds the old pages.
    return records.runWithoutTransaction(Permission::Administration, [](Connection& db, const User&) {
        if (db.row("PRAGMA wal_checkpoint(TRUNCATE)").value().flag("busy"))
            throwError(ErrorKind::Database, Message::tr("The patient has been erased, but traces remain in the "
                                                        "database file until all other programs have closed it."));
    });
}

} // namespace sphygma::records
