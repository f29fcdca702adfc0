#pragma once

#include "app/records/signing.h"

// A report that a physician signs. Its latest version is a draft until it is signed, and never changes after that.
// A correction begins a new version.
namespace sphygma::records {

/// So that a finding keeps to a part of a page.
inline constexpr qsizetype longestFinding = 2500;
inline constexpr qsizetype mostLinesOfFinding = 25;

/// Where one kind of report is stored, and how the audit trail names its steps. The table has the columns `version`,
/// `reason`, `finding`, `signed_by`, `signed_at` and `signed_with_json`.
struct ReportKind {
    Table table;
    Action draft;
    Action sign;
    Action correct;
};

/// The latest version of a report as the database has it now.
struct LatestVersion {
    /// It has no columns if the first draft has not been stored yet.
    Row row;
    int version = 1;
    /// The columns that say what the report is about. They are written with every change.
    Fields subject;
    /// The further columns that a correction takes over.
    Fields content;
};

/// One version of a report, as it was loaded. Each kind of report derives from this and adds its figures.
class SignedReport {
public:
    int version = 1;
    int latestVersion = 1;
    /// Why this version corrects the one before.
    QString reason;
    QString finding;
    std::optional<Signature> signature;
    Warnings warnings;

    virtual ~SignedReport() = default;
    virtual std::unique_ptr<SignedReport> clone() const = 0;
    virtual ReportKind kind() const = 0;
    /// Tells this report from the others of its kind in one database.
    virtual QStringList identity() const = 0;
    virtual bool isWithdrawn() const { return false; }

    bool isDraft() const { return !signature && !isWithdrawn(); }
    bool isCorrectable() const { return signature && !isWithdrawn() && version == latestVersion; }

    // The rest works within a transaction, and throws `Failure`.

    /// Takes the reason, the finding and the signature from a row of the kind's table.
    void readSigningColumns(const Row& row);
    /// Also tells the audit trail which report is being changed.
    virtual LatestVersion openLatest(Ledger& ledger) const = 0;
    /// Returns the JSON of all that the report shows and that could change later, to be stored with the signature.
    /// Refuses if the report cannot be signed yet, or if any of that has changed since it was loaded.
    virtual QString freeze(Connection& db) const = 0;

protected:
    SignedReport() = default;
    SignedReport(const SignedReport&) = default;
    SignedReport(SignedReport&&) = default;
    SignedReport& operator=(const SignedReport&) = default;
    SignedReport& operator=(SignedReport&&) = default;
};

// Only a physician may do these. The first two are refused if someone else has changed the draft since it was `seen`.

Result<void> saveFinding(Records& records, const SignedReport& seen, const QString& finding);
Result<void> signReport(Records& records, const SignedReport& seen, const QString& finding);
/// Begins a new version, as a draft with the content and the finding of the latest one, which must be signed.
Result<void> correctReport(Records& records, const SignedReport& report, const QString& reason);

/// Writes the columns that `change` returns into the draft. Once a finding is written, only a physician may.
Result<void> changeReportContent(Records& records, const SignedReport& seen, Action action,
                                 const std::function<Fields(const Row& draft)>& change);

// These throw `Failure`.

/// Signs the draft in another's name and with no check of the user's role, for made-up records.
void signDraft(Ledger& ledger, const SignedReport& seen, const QString& finding, const Signature& signature);
[[noreturn]] void refuseAsChanged();

} // namespace sphygma::records
