#pragma once

#include "app/records/baroreflex/study_context.h"
#include "app/records/readings/patient_chart.h"
#include "app/records/signed_report.h"
#include "core/clinical/traits.h"

namespace sphygma::records {

/// One version of a baroreflex study's report, as shown in the window, on the command line and in the PDF.
struct StudyReport final : SignedReport {
    BaroreflexStudy study;
    StudyContext context;
    std::shared_ptr<const baroreflex::BaroreflexAssessment> assessment;
    /// A digest of the analysis, used to detect a concurrent change.
    Digest analysisDigest{};

    /// Returns the sex and the age at the study. It is empty if the patient was not lying, as reference values require.
    clinical::Demographics referenceGroup() const;

    std::unique_ptr<SignedReport> clone() const override { return std::make_unique<StudyReport>(*this); }
    ReportKind kind() const override;
    QStringList identity() const override;
    bool isWithdrawn() const override { return study.withdrawn; }
    LatestVersion openLatest(AuditedTransaction& transaction) const override;
    QString makeSigningSnapshot(Connection& db) const override;
};

/// Loads the given `version`, by default the latest. A result from another release gets a warning if the current
/// analysis disagrees with it.
Result<StudyReport> loadStudy(Records& records, StudyKey key, AccessPurpose purpose, std::optional<int> version = {});

/// Replaces a draft's analysis. Fails if someone else has replaced it since the draft was `loaded`.
Result<void> reanalyseStudy(Records& records, const StudyReport& loaded,
                            const baroreflex::BaroreflexAssessment& assessment, const beats::BeatEdits& edits);

/// Corrects the report without loading it first.
Result<void> correctReport(Records& records, StudyKey key, const QString& reason);

/// Signs the draft report of a study. Must be called inside a transaction.
void signDraft(AuditedTransaction& transaction, StudyKey key, const QString& interpretation,
               const Signature& signature);

} // namespace sphygma::records
