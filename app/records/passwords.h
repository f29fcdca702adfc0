#pragma once

#include "app/records/roles.h"
#include "app/records/store/ledger.h"

// Password hashes, and the check at sign-in. Everything here throws `Failure`.
namespace sphygma::records {

/// Refuses a password that is too short.
QString hashNewPassword(const QString& password);

/// The name's case does not matter.
std::optional<Row> findAccountRow(Connection& db, const QString& name);

/// A wrong password is returned as an error instead of thrown, so that the ledger keeps the failed attempt.
Result<User> tryPassword(Ledger& ledger, const QString& name, const QString& password);

} // namespace sphygma::records
