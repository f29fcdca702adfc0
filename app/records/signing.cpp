#include "app/records/signing.h"

#include "app/records/passwords.h"

namespace sphygma::records {

bool maySign(const User& user)
{
    return user.role == Role::Physician || !user.hasAccount;
}

Signature makeSignature(AuditedTransaction& transaction)
{
    const AuditEntry& entry = transaction.entry();
    const auto account = findAccountRow(transaction.db(), entry.user);
    return {entry.user, entry.at, account ? userFromRow(*account).displayName() : QString()};
}

std::optional<Signature> signatureFromRow(const Row& report)
{
    if (report.text("signed_at").isEmpty()) return std::nullopt;
    return Signature{report.text("signed_by"), report.time("signed_at"), report.text("signed_as")};
}

} // namespace sphygma::records
