#include "app/records/baroreflex/study_reports.h"

#include "app/records/baroreflex/stored_analysis.h"
#include "app/records/baroreflex/study_signals.h"
#include "core/base/version.h"

using namespace Qt::StringLiterals;

namespace sphygma::records {
namespace {

Row queryLatestStudyReportRow(Connection& db, StudyKey key)
{
    const auto row = db.row("SELECT * FROM study_reports WHERE study = ? ORDER BY version DESC LIMIT 1", {key});
    if (!row) throwError(ErrorKind::NotFound, Message::tr("There is no study %1.").arg(std::to_underlying(key)));
    return *row;
}

Digest computeAnalysisDigest(const Row& report)
{
    return computeDigest({{u"result"_s, report["result_json_zstd"]}, {u"edits"_s, report["edits_json"]}});
}

StudyReport queryStudyReport(Connection& db, StudyKey key, std::optional<int> version)
{
    const Row latest = queryLatestStudyReportRow(db, key);
    const auto row =
        version ? db.row("SELECT * FROM study_reports WHERE study = ? AND version = ?", {key, *version}) : latest;
    if (!row) throwError(ErrorKind::NotFound, Message::tr("This study's report has no version %1.").arg(*version));

    StudyReport report;
    report.study = queryStudy(db, key);
    report.version = static_cast<int>(row->integer("version"));
    report.latestVersion = static_cast<int>(latest.integer("version"));
    report.readSigningColumns(*row);
    report.assessment = std::make_shared<const baroreflex::BaroreflexAssessment>(parseStoredAssessment(*row));
    report.analysisDigest = computeAnalysisDigest(*row);
    report.context = report.signature ? parseStudyContext(row->text("signed_with_json"), report.study.patient)
                                      : queryStudyContext(db, report.study, *report.assessment);
    return report;
}

/// Analyses the signals again and returns how the result disagrees with the stored one, if it does.
std::optional<Message> findDisagreement(const baroreflex::BaroreflexAssessment& stored,
                                        const baroreflex::BaroreflexInput& source)
{
    const auto current = assess(source, stored.options);
    if (!current) return current.error().message;
    if (!stored.response) return std::nullopt;
    if (!current->response) return current->response.error().message;
    const auto& index = stored.response->indexMs;
    const Milliseconds now = current->response->indexMs.value;
    if (now >= index.low && now <= index.high) return std::nullopt;
    //: "It" is the current analysis.
    return Message::tr("It gives a baroreflex sensitivity (BPRSA) of %1 ms.").arg(now, 2);
}

/// Leaves the stored results unchanged, but adds a warning to them so that every view and report shows it.
void warnIfOutdated(Records& records, StudyReport& report)
{
    if (report.assessment->software == version()) return;
    const auto source = loadSignals(records, report.study.key, report.version);
    const auto disagreement = source ? findDisagreement(*report.assessment, *source) : std::nullopt;
    if (!disagreement) return;
    baroreflex::BaroreflexAssessment marked = *report.assessment;
    marked.warnings.insert(marked.warnings.begin(),
                           Message::tr("This result was computed by another version of Sphygma, and the current "
                                       "analysis disagrees with it. %1 Analyse the study again before you rely on it.")
                               .arg(*disagreement));
    report.assessment = std::make_shared<const baroreflex::BaroreflexAssessment>(std::move(marked));
}

} // namespace

clinical::Demographics StudyReport::referenceGroup() const
{
    if (study.posture.value_or(clinical::Posture::Supine) != clinical::Posture::Supine) return {};
    return {context.patient.ageOn(study.at.date()), context.patient.sex, {}};
}

ReportKind StudyReport::kind() const
{
    return {Table::StudyReports, AuditAction::DraftInterpretation, AuditAction::SignReport, AuditAction::CorrectReport};
}

QStringList StudyReport::identity() const
{
    return {QString::number(std::to_underlying(study.key))};
}

LatestVersion StudyReport::openLatest(AuditedTransaction& transaction) const
{
    const BaroreflexStudy stored = queryStudy(transaction.db(), study.key);
    if (stored.withdrawn)
        throwError(ErrorKind::Conflict, Message::tr("This study has been withdrawn and can no longer be changed."));
    transaction.entry().patient = stored.patient;
    transaction.entry().subject = QString::number(std::to_underlying(study.key));
    const Row row = queryLatestStudyReportRow(transaction.db(), study.key);
    return {row, static_cast<int>(row.integer("version")), {{"study", study.key}}, copyAnalysisFields(row)};
}

QString StudyReport::makeSigningSnapshot(Connection& db) const
{
    const StudyReport now = queryStudyReport(db, study.key, {});
    QString frozen = toJson(now.context);
    if (now.analysisDigest != analysisDigest || frozen != toJson(context)) throwReportChanged();
    return frozen;
}

Result<StudyReport> loadStudy(Records& records, StudyKey key, AccessPurpose purpose, std::optional<int> version)
{
    return catchErrors([&] {
        StudyReport report = unwrap(
            records.read(Permission::PatientCare, [&](Connection& db) { return queryStudyReport(db, key, version); }));
        warnIfOutdated(records, report);
        const QString subject = QString::number(std::to_underlying(key));
        if (purpose == AccessPurpose::View)
            report.warnings = auditView(records, AuditAction::ViewStudy, report.study.patient, subject);
        if (purpose == AccessPurpose::Report)
            unwrap(records.logAccess(Permission::PatientCare, AuditAction::StudyReport, report.study.patient, subject));
        return report;
    });
}

Result<void> reanalyseStudy(Records& records, const StudyReport& loaded,
                            const baroreflex::BaroreflexAssessment& assessment, const beats::BeatEdits& edits)
{
    return changeReportContent(records, loaded, AuditAction::ReanalyseStudy, [&](const Row& draft) {
        if (computeAnalysisDigest(draft) != loaded.analysisDigest) throwReportChanged();
        return toAnalysisFields(assessment, edits);
    });
}

Result<void> correctReport(Records& records, StudyKey key, const QString& reason)
{
    StudyReport report;
    report.study.key = key;
    return correctReport(records, report, reason);
}

void signDraft(AuditedTransaction& transaction, StudyKey key, const QString& interpretation, const Signature& signature)
{
    signDraft(transaction, queryStudyReport(transaction.db(), key, {}), interpretation, signature);
}

} // namespace sphygma::records
