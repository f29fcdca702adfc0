#include "app/records/administration/scheduled_backups.h"

#include "app/records/administration/backups.h"
#include "app/records/store/database_copy.h"

#include <QDir>
#include <QSysInfo>

using namespace Qt::StringLiterals;

namespace sphygma::records {
namespace {

/// The folder is never created, because its absence may mean that a disk is not mounted.
void requireBackupFolder(const QString& folder)
{
    if (const QFileInfo info(folder); !info.isDir() || !info.isWritable())
        throwError(
            ErrorKind::File,
            Message::tr("The backup folder \"%1\" does not exist, or cannot be written to.").arg(verbatim(folder)));
}

} // namespace

Result<BackupSchedule> withBackupFolder(BackupSchedule schedule, const QString& folder)
{
    return catchErrors([&] {
        if (!folder.isEmpty()) requireBackupFolder(folder);
        schedule.folder = folder;
        schedule.workstation = folder.isEmpty() ? QString() : QSysInfo::machineHostName();
        return schedule;
    });
}

bool isBackupDue(const Preferences& preferences, const QDateTime& now)
{
    // A time in the future comes from a wrong clock, and must not put off the backups.
    return !preferences.backups.folder.isEmpty() &&
           (!preferences.lastBackup.isValid() ||
            std::abs(preferences.lastBackup.secsTo(now)) >= 3600LL * preferences.backups.intervalHours);
}

bool isBackupOverdue(const Preferences& preferences, const QDateTime& now)
{
    Preferences lenient = preferences;
    lenient.backups.intervalHours += 24;
    return isBackupDue(lenient, now);
}

Result<void> runScheduledBackup(const DatabaseLocation& location, const QDateTime& now, const std::stop_token& cancel)
{
    return catchErrors([&] {
        Connection db(location, IfAbsent::Fail, cancel);
        std::optional<Transaction> reading(std::in_place, db, Transaction::Kind::Read);
        checkFormatVersion(db, releasedMigrations());
        const Preferences preferences = queryPreferences(db);
        if (!isBackupDue(preferences, now)) return;
        requireBackupFolder(preferences.backups.folder);

        // Several databases may share the folder, so each has its own prefix.
        QDir folder(preferences.backups.folder);
        const QString prefix = u"sphygma-auto-%1-"_s.arg(QString::fromStdString(hashAddress(
            preferences.databaseUid.isEmpty() ? location.displayName : preferences.databaseUid.toStdString())));
        const std::filesystem::path unverified = toPath(folder.filePath(prefix + u"unverified.sqlite"_s));
        removeDatabaseFiles(unverified);
        writeBackup(db, releasedMigrations(), unverified);
        reading.reset();
        if (const auto problem = verifyBackup(unverified, cancel)) throwError(ErrorKind::Damaged, *problem);

        const QString name = prefix + now.toUTC().toString(u"yyyy-MM-dd-HHmm'Z.sqlite'"_s);
        std::filesystem::rename(unverified, toPath(folder.filePath(name)));
        QStringList older = folder.entryList({prefix + u"*Z.sqlite"_s}, QDir::Files, QDir::Name | QDir::Reversed);
        older.removeAll(name);
        for (const QString& surplus : older.mid(preferences.backups.keep - 1))
            folder.remove(surplus);

        AuditedTransaction transaction(db, {now, u"schedule"_s, AuditAction::VerifyBackup, {}, name});
        noteVerifiedBackup(transaction);
        transaction.commit();
    });
}

} // namespace sphygma::records
