#include "app/records/baroreflex/study_reports.h"

#include "app/records/baroreflex/stored_analysis.h"
#include "app/records/baroreflex/study_signals.h"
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
    report.readSigningColumns(*row);
    report.assessment = std::make_shared<const baroreflex::Assessment>(parseStoredAssessment(*row));
    report.analysis = analysisDigestOf(*row);
    report.setting = report.signature ? parseSetting(row->text("signed_with_json"), report.study.patient)
                                      : presentSettingOf(db, report.study, *report.assessment);
    return report;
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

ReportKind StudyReport::kind() const
{
    return {Table::StudyReports, Action::DraftFinding, Action::SignReport, Action::CorrectReport};
}

QStringList StudyReport::identity() const
{
    return {QString::number(std::to_underlying(study.key))};
}

LatestVersion StudyReport::openLatest(Ledger& ledger) const
{
    const Study stored = studyIn(ledger.db(), study.key);
    if (stored.withdrawn) refuse(ErrorKind::Conflict, Message::tr("This study was withdrawn, and stays as it is."));
    ledger.entry().patient = stored.patient;
    ledger.entry().subject = QString::number(std::to_underlying(study.key));
    const Row row = latestReportIn(ledger.db(), study.key);
    return {row, static_cast<int>(row.whole("version")), {{"study", study.key}}, copyAnalysisFields(row)};
}

QString StudyReport::freeze(Connection& db) const
{
    const StudyReport now = reportIn(db, study.key, {});
    QString frozen = toJson(now.setting);
    if (now.analysis != analysis || frozen != toJson(setting)) refuseAsChanged();
    return frozen;
}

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
    return changeReportContent(records, seen, Action::ReanalyseStudy, [&](const Row& draft) {
        if (analysisDigestOf(draft) != seen.analysis) refuseAsChanged();
        return toAnalysisFields(assessment, edits);
    });
}

Result<void> correctReport(Records& records, StudyKey key, const QString& reason)
{
    StudyReport report;
    report.study.key = key;
    return correctReport(records, report, reason);
}

void signDraft(Ledger& ledger, StudyKey key, const QString& finding, const Signature& signature)
{
    signDraft(ledger, reportIn(ledger.db(), key, {}), finding, signature);
}

} // namespace sphygma::records
