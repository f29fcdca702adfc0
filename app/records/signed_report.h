#pragma once

#include "app/records/signing.h"

// Reports that a physician signs. The latest version is a draft until it is signed, and is immutable afterwards. A
// correction starts a new version.
namespace sphygma::records {

/// These limits keep an interpretation within its space on the printed page.
inline constexpr qsizetype maxInterpretationLength = 2500;
inline constexpr qsizetype maxInterpretationLines = 25;

/// The table that stores one kind of report, and the audit actions for its steps. The table has the columns version,
/// reason, finding (the interpretation), signed_by, signed_at, signed_as and signed_with_json.
struct ReportKind {
    Table table;
    AuditAction draft;
    AuditAction sign;
    AuditAction correct;
};

/// The latest version of a report as currently stored in the database.
struct LatestVersion {
    /// It has no columns if the first draft has not been stored yet.
    Row row;
    int version = 1;
    /// The columns that identify what the report is about. They are written with every change.
    Fields subject;
    /// The other columns that a correction copies into the new version.
    Fields content;
};

/// The base class for one loaded version of a report that a physician signs. Each kind of report adds its own results.
class SignedReport {
public:
    int version = 1;
    int latestVersion = 1;
    /// The reason why this version corrects the previous one.
    QString reason;
    QString interpretation;
    std::optional<Signature> signature;
    Warnings warnings;

    virtual ~SignedReport() = default;
    virtual std::unique_ptr<SignedReport> clone() const = 0;
    virtual ReportKind kind() const = 0;
    /// Distinguishes this report from the others of its kind in one database.
    virtual QStringList identity() const = 0;
    virtual bool isWithdrawn() const { return false; }

    bool isDraft() const { return !signature && !isWithdrawn(); }
    bool isCorrectable() const { return signature && !isWithdrawn() && version == latestVersion; }

    // The remaining functions must be called inside a transaction, and throw on failure.

    /// Reads the reason, the interpretation and the signature from a row of the report's table.
    void readSigningColumns(const Row& row);
    /// Loads the latest stored version, and names this report in the transaction's audit entry.
    virtual LatestVersion openLatest(AuditedTransaction& transaction) const = 0;
    /// Returns a JSON snapshot of everything the report shows that could change later, to be stored with the signature.
    /// Throws if the report cannot be signed yet, or if any of that data has changed since it was loaded.
    virtual QString makeSigningSnapshot(Connection& db) const = 0;

protected:
    SignedReport() = default;
    SignedReport(const SignedReport&) = default;
    SignedReport(SignedReport&&) = default;
    SignedReport& operator=(const SignedReport&) = default;
    SignedReport& operator=(SignedReport&&) = default;
};

// Only a physician may call these three. The first two fail if someone else has changed the draft since it was
// `loaded`.

Result<void> saveInterpretation(Records& records, const SignedReport& loaded, const QString& interpretation);
Result<void> signReport(Records& records, const SignedReport& loaded, const QString& interpretation);
/// Starts a new draft version with the content and interpretation of the latest version, which must be signed.
Result<void> correctReport(Records& records, const SignedReport& report, const QString& reason);

/// Writes the columns that `change` returns into the draft. Once it has an interpretation, only a physician may do so.
Result<void> changeReportContent(Records& records, const SignedReport& loaded, AuditAction action,
                                 const std::function<Fields(const Row& draft)>& change);

// These functions throw on failure.

/// Signs the draft with the given signature and without checking the user's role, as generated demo records require.
void signDraft(AuditedTransaction& transaction, const SignedReport& loaded, const QString& interpretation,
               const Signature& signature);
[[noreturn]] void throwReportChanged();

} // namespace sphygma::records
