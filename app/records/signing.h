#pragma once

#include "app/records/records.h"
#include "app/records/typed_text.h"

namespace sphygma::records {

struct Signature {
    QString by;
    QDateTime at;
};

/// Whether this user may write a finding, and sign it. Without accounts, everybody may.
bool maySign(const User& user);

/// Reads the columns `signed_by` and `signed_at` of a report or a service check.
std::optional<Signature> signatureOf(const Row& report);

} // namespace sphygma::records
