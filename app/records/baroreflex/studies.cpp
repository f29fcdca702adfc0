#include "app/records/baroreflex/studies.h"

#include "app/records/baroreflex/stored_analysis.h"
#include "app/records/baroreflex/study_signals.h"
#include "app/records/typed_text.h"

namespace sphygma::records {
namespace {

Study studyOf(const Row& row)
{
    return {StudyKey{row.whole("id")},
            PatientKey{row.whole("patient")},
            row.time("taken_at"),
            row.text("taken_by"),
            row.choice<clinical::Posture>("posture"),
            row.text("device"),
            Remarks::fromStored(row.text("remarks"), row.text("remarks_json")),
            row.flag("simulated"),
            row.flag("withdrawn")};
}

/// `condition` may name the study `s` and its latest report `r`.
std::vector<StudyEntry> studiesWhere(Connection& db, const std::string& condition, const Values& values)
{
    std::vector<StudyEntry> entries;
    for (const Row& row : db.rows(
             "SELECT s.*, r.version, r.signed_by, r.signed_at, r.summary_json FROM studies s JOIN study_reports r "
             "ON r.study = s.id WHERE r.version = (SELECT MAX(version) FROM study_reports WHERE study = s.id) AND " +
                 condition + " ORDER BY s.taken_unix_s, s.id",
             values)) {
        const Study study = studyOf(row);
        entries.push_back(
            {study, patientIn(db, study.patient), static_cast<int>(row.whole("version")), signatureOf(row), {}});
        if (const QString json = row.text("summary_json"); !json.isEmpty())
            entries.back().summary = must(baroreflex::parseSummary(json.toStdString()));
    }
    return entries;
}

} // namespace

Study studyIn(Connection& db, StudyKey key)
{
    const auto row = db.row("SELECT * FROM studies WHERE id = ?", {key});
    if (!row) refuse(ErrorKind::NotFound, Message::tr("There is no study %1.").arg(std::to_underlying(key)));
    return studyOf(*row);
}

std::vector<StudyEntry> studiesIn(Connection& db, PatientKey patient)
{
    return studiesWhere(db, "s.patient = ?", {patientIn(db, patient).key});
}

StudyKey insertStudy(Ledger& ledger, const NewStudy& fresh)
{
    const QString uid = fresh.uid.toString(QUuid::WithoutBraces);
    if (const auto known = ledger.db().row("SELECT id FROM studies WHERE uid = ?", {uid}))
        return StudyKey{known->whole("id")};

    const Study& study = fresh.study;
    const Patient patient = patientIn(ledger.db(), study.patient);
    if (!study.at.isValid() || study.at.date() < patient.born)
        refuse(ErrorKind::Invalid, Message::tr("The date is missing, or lies before the patient's birth."));
    const StudyKey key{
        ledger.insert(Table::Studies, {{"uid", uid},
                                       {"patient", patient.key},
                                       {"taken_at", study.at},
                                       {"taken_unix_s", study.at.toSecsSinceEpoch()},
                                       {"taken_by", study.user.isEmpty() ? ledger.entry().user : study.user},
                                       {"posture", study.posture},
                                       {"device", study.device},
                                       {"remarks", checkedNote(study.remarks.english(), Message::tr("The note"))},
                                       {"remarks_json", study.remarks.json()},
                                       {"simulated", fresh.source.origin() == Origin::Simulated},
                                       {"withdrawn", false}})};
    storeSignals(ledger, key, fresh.source, fresh.assessment->channels);
    Fields report = toAnalysisFields(*fresh.assessment, fresh.source.edits);
    report.insert(report.end(), {{"study", key}, {"version", 1}});
    ledger.insert(Table::StudyReports, report);
    return key;
}

Result<StudyKey> addStudy(Records& records, const NewStudy& fresh)
{
    return records.write(Right::Care, Action::AddStudy, [&fresh](Ledger& ledger) {
        const StudyKey key = insertStudy(ledger, fresh);
        ledger.entry().patient = studyIn(ledger.db(), key).patient;
        ledger.entry().subject = QString::number(std::to_underlying(key));
        return key;
    });
}

Result<void> withdrawStudy(Records& records, StudyKey key, const QString& reason)
{
    const auto user = records.user();
    return records.write(Right::Care, Action::WithdrawStudy, [&](Ledger& ledger) {
        const Study study = studyIn(ledger.db(), key);
        if (study.withdrawn) refuse(ErrorKind::Conflict, Message::tr("This study is withdrawn already."));
        if (!maySign(must(user)) &&
            ledger.db().row("SELECT id FROM study_reports WHERE study = ? AND signed_at IS NOT NULL", {key}))
            refuse(ErrorKind::Forbidden, Message::tr("Only a physician may withdraw a study that was signed."));
        ledger.revise(Table::Studies, std::to_underlying(key), {{"withdrawn", true}}, checkedReason(reason));
        ledger.entry().patient = study.patient;
        ledger.entry().subject = QString::number(std::to_underlying(key));
    });
}

Result<std::vector<StudyEntry>> studiesOf(Records& records, PatientKey patient)
{
    return records.read(Right::Care, [patient](Connection& db) { return studiesIn(db, patient); });
}

Result<std::vector<StudyEntry>> studiesAwaitingReview(Records& records)
{
    return records.read(Right::Care,
                        [](Connection& db) { return studiesWhere(db, "r.signed_at IS NULL AND s.withdrawn = 0", {}); });
}

} // namespace sphygma::records
