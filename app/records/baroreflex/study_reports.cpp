#include "app/records/baroreflex/study_reports.h"

#include "app/records/baroreflex/stored_analysis.h"
#include "app/records/baroreflex/study_signals.h"
#include "app/records/typed_text.h"
#include "core/base/version.h"

using namespace Qt::StringLiterals;

namespace sphygma::records {
namespace {

Row latestReportIn(Connection& db, StudyKey key)
{
    const auto row = db.row("SELECT * FROM study_reports WHERE study = ? ORDER BY version DESC LIMIT 1", {key});
    if (!row) refuse(ErrorKind::NotFound, Message::tr("There is no study %1.").arg(std::to_underlying(key)));
    return *row;
}

Digest analysisDigestOf(const Row& report)
{
    return digestOf({{u"result"_s, report["result_json_zstd"]}, {u"edits"_s, report["edits_json"]}});
}

StudyReport reportIn(Connection& db, StudyKey key, std::optional<int> version)
{
    const Row latest = latestReportIn(db, key);
    const auto row =
        version ? db.row("SELECT * FROM study_reports WHERE study = ? AND version = ?", {key, *version}) : latest;
    if (!row) refuse(ErrorKind::NotFound, Message::tr("This study's report has no version %1.").arg(*version));

    StudyReport report;
    report.study = studyIn(db, key);
    report.version = static_cast<int>(row->whole("version"));
    report.latestVersion = static_cast<int>(latest.whole("version"));
    report.reason = row->text("reason");
    report.finding = row->text("finding");
    report.signature = signatureOf(*row);
    report.assessment = std::make_shared<const baroreflex::Assessment>(parseStoredAssessment(*row));
    report.analysis = analysisDigestOf(*row);
    report.setting = report.signature ? parseSetting(row->text("signed_with_json"), report.study.patient)
                                      : presentSettingOf(db, report.study, *report.assessment);
    return report;
}

/// Also tells the audit trail which study it is.
Row reportToChange(Ledger& ledger, StudyKey key)
{
    const Study study = studyIn(ledger.db(), key);
    if (study.withdrawn) refuse(ErrorKind::Conflict, Message::tr("This study was withdrawn, and stays as it is."));
    ledger.entry().patient = study.patient;
    ledger.entry().subject = QString::number(std::to_underlying(key));
    return latestReportIn(ledger.db(), key);
}

Row draftToChange(Ledger& ledger, const StudyReport& seen)
{
    Row draft = reportToChange(ledger, seen.study.key);
    if (signatureOf(draft) || draft.whole("version") != seen.version) refuseAsSigned();
    return draft;
}

/// Why a stored result should not be relied on, if today's analysis of its signals disagrees with it.
std::optional<Message> findDisagreement(const baroreflex::Assessment& stored, const baroreflex::Source& source)
{
    const auto today = assess(source, stored.options);
    if (!today) return today.error().message;
    if (!stored.response) return std::nullopt;
    if (!today->response) return today->response.error().message;
    const auto& index = stored.response->indexMs;
    const Milliseconds now = today->response->indexMs.value;
    if (now >= index.low && now <= index.high) return std::nullopt;
    return Message::tr("It gives an index of %1 ms.").arg(now, 2);
}

/// The numbers stay as they were stored. The warning joins the result's own, so that every view and report shows it.
void warnIfOutdated(Records& records, StudyReport& report)
{
    if (report.assessment->software == version()) return;
    const auto source = loadSignals(records, report.study.key, report.version);
    const auto disagreement = source ? findDisagreement(*report.assessment, *source) : std::nullopt;
    if (!disagreement) return;
    baroreflex::Assessment marked = *report.assessment;
    marked.warnings.insert(
        marked.warnings.begin(),
        Message::tr("This result is from another release, and today's analysis disagrees with it. %1 "
                    "Analyse the study again before you rely on it.")
            .arg(*disagreement));
    report.assessment = std::make_shared<const baroreflex::Assessment>(std::move(marked));
}

} // namespace

Result<StudyReport> loadStudy(Records& records, StudyKey key, Purpose purpose, std::optional<int> version)
{
    return attempt([&] {
        StudyReport report =
            must(records.read(Right::Care, [&](Connection& db) { return reportIn(db, key, version); }));
        warnIfOutdated(records, report);
        const QString subject = QString::number(std::to_underlying(key));
        if (purpose == Purpose::View)
            report.warnings = noteView(records, Action::ViewStudy, report.study.patient, subject);
        if (purpose == Purpose::Report)
            must(records.note(Right::Care, Action::StudyReport, report.study.patient, subject));
        return report;
    });
}

Result<void> reanalyseStudy(Records& records, const StudyReport& seen, const baroreflex::Assessment& assessment,
                            const beats::Edits& edits)
{
    const auto user = records.user();
    return records.write(Right::Care, Action::ReanalyseStudy, [&](Ledger& ledger) {
        const Row draft = draftToChange(ledger, seen);
        if (!draft.text("finding").isEmpty() && !maySign(must(user)))
            refuse(ErrorKind::Forbidden,
                   Message::tr("A finding has been written on these numbers, so only a physician may change them."));
        if (analysisDigestOf(draft) != seen.analysis) refuseAsChanged();
        ledger.update(Table::StudyReports, draft.whole("id"), toAnalysisFields(assessment, edits));
    });
}

Result<void> saveFinding(Records& records, const StudyReport& seen, const QString& finding)
{
    return asPhysician(records, Action::DraftFinding, [&](Ledger& ledger) {
        const Row draft = draftToChange(ledger, seen);
        ledger.update(Table::StudyReports, draft.whole("id"),
                      {{"finding", checkedFinding(draft.text("finding"), seen.finding, finding, Need::Optional)}});
    });
}

void signDraft(Ledger& ledger, StudyKey key, const QString& finding, const Signature& signature)
{
    ledger.update(Table::StudyReports, latestReportIn(ledger.db(), key).whole("id"),
                  {{"finding", finding},
                   {"signed_by", signature.by},
                   {"signed_at", signature.at},
                   {"signed_with_json", toJson(reportIn(ledger.db(), key, {}).setting)}});
}

Result<void> signReport(Records& records, const StudyReport& seen, const QString& finding)
{
    return asPhysician(records, Action::SignReport, [&](Ledger& ledger) {
        const Row draft = draftToChange(ledger, seen);
        // Nobody signs what they have not seen.
        if (analysisDigestOf(draft) != seen.analysis ||
            toJson(reportIn(ledger.db(), seen.study.key, {}).setting) != toJson(seen.setting))
            refuseAsChanged();
        signDraft(ledger, seen.study.key, checkedFinding(draft.text("finding"), seen.finding, finding, Need::Required),
                  {ledger.entry().user, ledger.entry().at});
    });
}

Result<void> correctReport(Records& records, StudyKey key, const QString& reason)
{
    return asPhysician(records, Action::CorrectReport, [&](Ledger& ledger) {
        const Row last = reportToChange(ledger, key);
        if (!signatureOf(last)) refuseAsUnsigned();
        Fields next = copyAnalysisFields(last);
        next.insert(next.end(), {{"study", key},
                                 {"version", last.whole("version") + 1},
                                 {"reason", checkedReason(reason)},
                                 {"finding", last.text("finding")}});
        ledger.insert(Table::StudyReports, next);
    });
}

} // namespace sphygma::records
