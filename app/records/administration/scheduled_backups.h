#pragma once

#include "app/records/preferences.h"

#include <stop_token>

namespace sphygma::records {

/// Returns the schedule with another folder, which is one of this computer. An empty folder turns the backups off.
Result<BackupSchedule> withBackupFolder(BackupSchedule schedule, const QString& folder);

/// Whether backups are scheduled, and the last verified one is at least an interval old.
bool isBackupDue(const Preferences& preferences, const QDateTime& now);
/// Whether a scheduled backup has been due for a day or more, or there has never been one.
bool isBackupOverdue(const Preferences& preferences, const QDateTime& now);

/// Makes a backup if one is due, verifies it, and then removes the oldest scheduled ones. It opens its own connection,
/// so it can run on any thread. It needs no sign-in, because only an administrator can choose the folder.
Result<void> runScheduledBackup(const DatabaseLocation& location, const QDateTime& now,
                                const std::stop_token& cancel = {});

} // namespace sphygma::records
