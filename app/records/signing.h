#pragma once

#include "app/records/records.h"
#include "app/records/store/audited_transaction.h"
#include "app/records/text_validation.h"

namespace sphygma::records {

/// Who signed a report or an equipment check, and when.
struct Signature {
    QString by;
    QDateTime at;
    /// The signer's full name and title at that time. It is empty in signatures from before database format 10.
    QString signedAs = QString();

    const QString& displayName() const { return signedAs.isEmpty() ? by : signedAs; }
};

/// Whether this user may write and sign an interpretation. In a database without accounts, everyone may.
bool maySign(const User& user);

/// Returns the signature of the transaction's user.
Signature makeSignature(AuditedTransaction& transaction);

/// Reads the signature columns of a report or a service check.
std::optional<Signature> signatureFromRow(const Row& report);

} // namespace sphygma::records
