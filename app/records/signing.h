#pragma once

#include "app/records/records.h"
#include "app/records/text_validation.h"

namespace sphygma::records {

/// Who signed a report or an equipment check, and when.
struct Signature {
    QString by;
    QDateTime at;
};

/// Whether this user may write and sign an interpretation. In a database without accounts, everyone may.
bool maySign(const User& user);

/// Reads the columns `signed_by` and `signed_at` of a report or a service check.
std::optional<Signature> signatureFromRow(const Row& report);

} // namespace sphygma::records
