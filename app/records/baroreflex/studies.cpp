#include "app/records/baroreflex/studies.h"

#include "app/records/baroreflex/stored_analysis.h"
#include "app/records/baroreflex/study_signals.h"
#include "app/records/text_validation.h"

namespace sphygma::records {
namespace {

BaroreflexStudy studyFromRow(const Row& row)
{
    return {StudyKey{row.integer("id")},
            PatientKey{row.integer("patient")},
            row.time("taken_at"),
            row.text("taken_by"),
            row.enumValue<clinical::Posture>("posture"),
            row.text("device"),
            Remarks::fromStored(row.text("remarks"), row.text("remarks_json")),
            row.flag("simulated"),
            row.flag("withdrawn")};
}

/// The SQL `condition` may refer to the study as `s` and to its latest report as `r`.
std::vector<StudyEntry> queryStudiesWhere(Connection& db, const std::string& condition, const SqlValues& values)
{
    std::vector<StudyEntry> entries;
    for (const Row& row : db.rows(
             "SELECT s.*, r.version, r.signed_by, r.signed_at, r.signed_as, r.summary_json FROM studies s JOIN "
             "study_reports r "
             "ON r.study = s.id WHERE r.version = (SELECT MAX(version) FROM study_reports WHERE study = s.id) AND " +
                 condition + " ORDER BY s.taken_unix_s, s.id",
             values)) {
        const BaroreflexStudy study = studyFromRow(row);
        entries.push_back({study,
                           queryPatient(db, study.patient),
                           static_cast<int>(row.integer("version")),
                           signatureFromRow(row),
                           {}});
        if (const QString json = row.text("summary_json"); !json.isEmpty())
            entries.back().summary = unwrap(baroreflex::parseSummary(json.toStdString()));
    }
    return entries;
}

} // namespace

BaroreflexStudy queryStudy(Connection& db, StudyKey key)
{
    const auto row = db.row("SELECT * FROM studies WHERE id = ?", {key});
    if (!row) throwError(ErrorKind::NotFound, Message::tr("There is no study %1.").arg(std::to_underlying(key)));
    return studyFromRow(*row);
}

std::vector<StudyEntry> queryStudies(Connection& db, PatientKey patient)
{
    return queryStudiesWhere(db, "s.patient = ?", {queryPatient(db, patient).key});
}

StudyKey insertStudy(AuditedTransaction& transaction, const NewStudy& newStudy)
{
    const QString uid = newStudy.uid.toString(QUuid::WithoutBraces);
    if (const auto known = transaction.db().row("SELECT id FROM studies WHERE uid = ?", {uid}))
        return StudyKey{known->integer("id")};

    const BaroreflexStudy& study = newStudy.study;
    const Patient patient = queryPatient(transaction.db(), study.patient);
    if (!study.at.isValid() || study.at.date() < patient.dateOfBirth)
        throwError(ErrorKind::Invalid, Message::tr("The date is missing or is before the patient's date of birth."));
    const StudyKey key{
        transaction.insert(Table::Studies, {{"uid", uid},
                                            {"patient", patient.key},
                                            {"taken_at", study.at},
                                            {"taken_unix_s", study.at.toSecsSinceEpoch()},
                                            {"taken_by", study.user.isEmpty() ? transaction.entry().user : study.user},
                                            {"posture", study.posture},
                                            {"device", study.device},
                                            //: Name of an input field, used as the subject of an error message.
                                            {"remarks", validateNote(study.remarks.english(), Message::tr("The note"))},
                                            {"remarks_json", study.remarks.json()},
                                            {"simulated", newStudy.source.origin() == Origin::Simulated},
                                            {"withdrawn", false}})};
    storeSignals(transaction, key, newStudy.source, newStudy.assessment->channels);
    Fields report = toAnalysisFields(*newStudy.assessment, newStudy.source.edits);
    report.insert(report.end(), {{"study", key}, {"version", 1}});
    transaction.insert(Table::StudyReports, report);
    return key;
}

Result<StudyKey> addStudy(Records& records, const NewStudy& newStudy)
{
    return records.write(Permission::PatientCare, AuditAction::AddStudy, [&newStudy](AuditedTransaction& transaction) {
        const StudyKey key = insertStudy(transaction, newStudy);
        transaction.entry().patient = queryStudy(transaction.db(), key).patient;
        transaction.entry().subject = QString::number(std::to_underlying(key));
        return key;
    });
}

Result<void> withdrawStudy(Records& records, StudyKey key, const QString& reason)
{
    const auto user = records.user();
    return records.write(Permission::PatientCare, AuditAction::WithdrawStudy, [&](AuditedTransaction& transaction) {
        const BaroreflexStudy study = queryStudy(transaction.db(), key);
        if (study.withdrawn) throwError(ErrorKind::Conflict, Message::tr("This study has already been withdrawn."));
        if (!maySign(unwrap(user)) &&
            transaction.db().row("SELECT id FROM study_reports WHERE study = ? AND signed_at IS NOT NULL", {key}))
            throwError(ErrorKind::Forbidden, Message::tr("Only a physician may withdraw a study that was signed."));
        transaction.revise(Table::Studies, std::to_underlying(key), {{"withdrawn", true}}, validateReason(reason));
        transaction.entry().patient = study.patient;
        transaction.entry().subject = QString::number(std::to_underlying(key));
    });
}

Result<std::vector<StudyEntry>> loadStudies(Records& records, PatientKey patient)
{
    return records.read(Permission::PatientCare, [patient](Connection& db) { return queryStudies(db, patient); });
}

Result<std::vector<StudyEntry>> loadStudiesAwaitingReview(Records& records)
{
    return records.read(Permission::PatientCare, [](Connection& db) {
        return queryStudiesWhere(db, "r.signed_at IS NULL AND s.withdrawn = 0", {});
    });
}

} // namespace sphygma::records
