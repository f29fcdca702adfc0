#include "app/records/readings/patient_chart.h"

#include "app/records/readings/imports.h"
#include "app/records/readings/reading_rows.h"

namespace sphygma::records {
namespace {

/// The SQL `condition` selects rows of the readings table and has one parameter, `value`.
std::vector<Correction> queryCorrections(Connection& db, const std::string& condition, const SqlValue& value)
{
    std::vector<Correction> corrections;
    db.stream("SELECT * FROM revisions WHERE table_name = 'readings' AND row_id IN (SELECT id FROM readings WHERE " +
                  condition + ") ORDER BY id",
              {value}, [&corrections](const Row& row) {
                  const Revision revision = revisionFromRow(row);
                  corrections.push_back(
                      {revision.at, revision.user, revision.action, revision.reason, readingFromRow(revision.before)});
              });
    return corrections;
}

} // namespace

Warnings auditView(Records& records, AuditAction action, PatientKey patient, const QString& subject)
{
    const auto noted = records.logView(action, patient, subject);
    if (noted) return {};
    return {Message::tr("This access could not be recorded in the audit trail. %1").arg(noted.error().message)};
}

Result<PatientChart> loadChart(Records& records, PatientKey patient, AccessPurpose purpose)
{
    auto chart = records.read(Permission::PatientCare, [&](Connection& db) {
        PatientChart loaded{queryPatient(db, patient), {}, {}, {}, queryPreferences(db), records.now(), {}};
        const PatientKey key = loaded.patient.key;
        const std::string charted = "patient = ? AND " + std::string(notFromUndoneImportSql);
        db.stream("SELECT * FROM readings WHERE " + charted + " ORDER BY taken_unix_s, id", {key},
                  [&loaded](const Row& row) { loaded.readings.push_back(readingFromRow(row)); });
        loaded.corrections = queryCorrections(db, charted, key);
        loaded.medication = queryMedicationNotes(db, key);
        loaded.acknowledgements = queryAcknowledgements(db, key);
        return loaded;
    });
    if (chart && purpose == AccessPurpose::View)
        chart->warnings = auditView(records, AuditAction::ViewPatient, chart->patient.key);
    if (chart && purpose == AccessPurpose::Report)
        if (const auto noted = records.logAccess(Permission::PatientCare, AuditAction::Report, chart->patient.key);
            !noted)
            return std::unexpected(noted.error());
    return chart;
}

Result<ReadingDetails> loadReading(Records& records, ReadingKey key)
{
    auto details = records.read(Permission::PatientCare, [key](Connection& db) {
        const Reading reading = queryReading(db, key);
        return ReadingDetails{queryPatient(db, reading.patient),
                              reading,
                              queryCorrections(db, "id = ?", key),
                              queryWaveform(db, key),
                              {}};
    });
    if (details)
        details->warnings = auditView(records, AuditAction::ViewReading, details->patient.key,
                                      QString::number(std::to_underlying(key)));
    return details;
}

} // namespace sphygma::records
