#pragma once

#include "app/records/records.h"

namespace sphygma::records {

struct Account {
    QString name;
    Role role = Role::Nurse;
    /// An account is never removed, since the audit trail names it.
    bool enabled = true;
};

/// The first must be an administrator. From then on everybody signs in.
Result<void> addAccount(Records& records, const Account& account, const QString& password);
/// An administrator, who is then signed in.
Result<void> addFirstAccount(Records& records, const QString& name, const QString& password);
/// Changes the role, and whether it is enabled. One administrator always remains.
Result<void> changeAccount(Records& records, const Account& account);
/// One's own, or as an administrator anyone's. It ends a delay after wrong passwords.
Result<void> setPassword(Records& records, const QString& name, const QString& password);

/// By name.
Result<std::vector<Account>> listAccounts(Records& records);
Result<Account> findAccount(Records& records, const QString& name);

} // namespace sphygma::records
