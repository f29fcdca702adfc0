#pragma once

#include "app/records/records.h"

namespace sphygma::records {

/// A user account and its role.
struct Account {
    QString name;
    Role role = Role::Nurse;
    /// Accounts are disabled instead of deleted, because the audit trail refers to them.
    bool enabled = true;
    /// Both are optional, and are printed on reports. The title is a job title, such as "cardiologist".
    QString fullName = QString();
    QString title = QString();
};

/// The first account must be an administrator. Once it exists, every user has to sign in.
Result<void> addAccount(Records& records, const Account& account, const QString& password);
/// Creates an administrator account and signs in with it.
Result<void> addFirstAccount(Records& records, const Account& account, const QString& password);
/// Changes anything but the user name. At least one enabled administrator must remain.
/// Only what differs from the account as it was `loaded` is written.
Result<void> changeAccount(Records& records, const Account& loaded, const Account& edited);
/// Users may set their own password, and administrators anyone's. This also clears the delay after failed sign-ins.
Result<void> setPassword(Records& records, const QString& name, const QString& password);

/// Lists the accounts, sorted by name.
Result<std::vector<Account>> listAccounts(Records& records);
Result<Account> findAccount(Records& records, const QString& name);

} // namespace sphygma::records
