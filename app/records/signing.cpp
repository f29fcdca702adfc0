#include "app/records/signing.h"

namespace sphygma::records {

bool maySign(const User& user)
{
    return user.role == Role::Physician || !user.hasAccount;
}

std::optional<Signature> signatureFromRow(const Row& report)
{
    if (report.text("signed_at").isEmpty()) return std::nullopt;
    return Signature{report.text("signed_by"), report.time("signed_at")};
}

} // namespace sphygma::records
