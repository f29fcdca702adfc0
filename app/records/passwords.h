#pragma once

#include "app/records/roles.h"
#include "app/records/store/audited_transaction.h"

// Password hashing (Argon2id) and verification at sign-in. These functions throw on failure.
namespace sphygma::records {

/// Rejects a password that is too short.
QString hashNewPassword(const QString& password);

/// The name is matched case-insensitively.
std::optional<Row> findAccountRow(Connection& db, const QString& name);
User userFromRow(const Row& account);

/// A wrong password is returned as an error instead of thrown, so that the transaction still records the failed
/// attempt.
Result<User> authenticate(AuditedTransaction& transaction, const QString& name, const QString& password);

/// Checks the password without writing anything. Returns nothing wherever `authenticate` would fail.
std::optional<User> findAuthenticUser(Connection& db, const QString& name, const QString& password,
                                      const QDateTime& now);

} // namespace sphygma::records
