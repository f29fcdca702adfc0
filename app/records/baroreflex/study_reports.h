#pragma once

#include "app/records/baroreflex/study_setting.h"
#include "app/records/readings/chart.h"
#include "app/records/signed_report.h"

namespace sphygma::records {

/// One version of a baroreflex study's report. The window, the command line and the PDF all show this.
struct StudyReport final : SignedReport {
    Study study;
    StudySetting setting;
    std::shared_ptr<const baroreflex::Assessment> assessment;
    /// Of the analysis, by which a change from elsewhere is noticed.
    Digest analysis{};

    std::unique_ptr<SignedReport> clone() const override { return std::make_unique<StudyReport>(*this); }
    ReportKind kind() const override;
    QStringList identity() const override;
    bool isWithdrawn() const override { return study.withdrawn; }
    LatestVersion openLatest(Ledger& ledger) const override;
    QString freeze(Connection& db) const override;
};

/// With no `version`, the latest. A result from another release carries a warning if today's analysis disagrees with
/// it.
Result<StudyReport> loadStudy(Records& records, StudyKey key, Purpose purpose, std::optional<int> version = {});

/// Replaces a draft's analysis. It is refused if someone else has done so since the draft was `seen`.
Result<void> reanalyseStudy(Records& records, const StudyReport& seen, const baroreflex::Assessment& assessment,
                            const beats::Edits& edits);

/// Corrects the report without loading it first.
Result<void> correctReport(Records& records, StudyKey key, const QString& reason);

/// Within a transaction: signs the draft of a study.
void signDraft(Ledger& ledger, StudyKey key, const QString& finding, const Signature& signature);

} // namespace sphygma::records
