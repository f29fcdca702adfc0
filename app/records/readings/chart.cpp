#include "app/records/readings/chart.h"

#include "app/records/readings/imports.h"
#include "app/records/readings/reading_rows.h"

namespace sphygma::records {
namespace {

/// `condition` picks rows of `readings`, by the one `value`.
std::vector<Correction> correctionsWhere(Connection& db, const std::string& condition, const Value& value)
{
    std::vector<Correction> corrections;
    db.stream("SELECT * FROM revisions WHERE table_name = 'readings' AND row_id IN (SELECT id FROM readings WHERE " +
                  condition + ") ORDER BY id",
              {value}, [&corrections](const Row& row) {
                  const Revision revision = revisionOf(row);
                  corrections.push_back(
                      {revision.at, revision.user, revision.action, revision.reason, readingOf(revision.before)});
              });
    return corrections;
}

} // namespace

Warnings noteView(Records& records, Action action, PatientKey patient, const QString& subject)
{
    const auto noted = records.note(Right::Care, action, patient, subject);
    if (noted) return {};
    return {Message::tr("This view could not be written to the audit trail. %1").arg(noted.error().message)};
}

Result<Chart> loadChart(Records& records, PatientKey patient, Purpose purpose)
{
    auto chart = records.read(Right::Care, [&](Connection& db) {
        Chart loaded{patientIn(db, patient), {}, {}, {}, preferencesIn(db), records.now(), {}};
        const PatientKey key = loaded.patient.key;
        const std::string charted = "patient = ? AND " + std::string(notOfUndoneImport);
        db.stream("SELECT * FROM readings WHERE " + charted + " ORDER BY taken_unix_s, id", {key},
                  [&loaded](const Row& row) { loaded.readings.push_back(readingOf(row)); });
        loaded.corrections = correctionsWhere(db, charted, key);
        loaded.medication = medicationIn(db, key);
        return loaded;
    });
    if (chart && purpose == Purpose::View) chart->warnings = noteView(records, Action::ViewPatient, chart->patient.key);
    if (chart && purpose == Purpose::Report)
        if (const auto noted = records.note(Right::Care, Action::Report, chart->patient.key); !noted)
            return std::unexpected(noted.error());
    return chart;
}

Result<ReadingDetails> loadReading(Records& records, ReadingKey key)
{
    auto details = records.read(Right::Care, [key](Connection& db) {
        const Reading reading = readingIn(db, key);
        return ReadingDetails{
            patientIn(db, reading.patient), reading, correctionsWhere(db, "id = ?", key), waveformIn(db, key), {}};
    });
    if (details)
        details->warnings =
            noteView(records, Action::ViewReading, details->patient.key, QString::number(std::to_underlying(key)));
    return details;
}

} // namespace sphygma::records
