#pragma once

#include "app/records/baroreflex/study_setting.h"
#include "app/records/readings/chart.h"

// A study's report. Its latest version is a draft until it is signed; from then on nothing of it changes.
namespace sphygma::records {

/// One version. The window, the command line and the PDF all show this.
struct StudyReport {
    Study study;
    StudySetting setting;
    int version = 1;
    int latestVersion = 1;
    /// Why this version corrects the one before.
    QString reason;
    QString finding;
    std::optional<Signature> signature;
    std::shared_ptr<const baroreflex::Assessment> assessment;
    /// Of the analysis, by which a change from elsewhere is noticed.
    Digest analysis{};
    Warnings warnings;

    bool isDraft() const { return !signature && !study.withdrawn; }
};

/// With no `version`, the latest. A result from another release carries a warning if today's analysis disagrees with
/// it.
Result<StudyReport> loadStudy(Records& records, StudyKey key, Purpose purpose, std::optional<int> version = {});

// Each changes a draft, and is refused if someone else has changed what it rests on since it was `seen`.
Result<void> reanalyseStudy(Records& records, const StudyReport& seen, const baroreflex::Assessment& assessment,
                            const beats::Edits& edits);
Result<void> saveFinding(Records& records, const StudyReport& seen, const QString& finding);
Result<void> signReport(Records& records, const StudyReport& seen, const QString& finding);

/// Begins a new version, as a draft with the signed one's analysis and finding.
Result<void> correctReport(Records& records, StudyKey key, const QString& reason);

/// Within a transaction: signs the draft of a study.
void signDraft(Ledger& ledger, StudyKey key, const QString& finding, const Signature& signature);

} // namespace sphygma::records
