#include "app/records/administration/backups.h"

#include "app/records/administration/integrity.h"
#include "app/records/administration/restore_carry_over.h"
#include "app/records/preferences.h"
#include "app/records/store/database_copy.h"
#include "core/base/files.h"
#include "core/base/paths.h"

#include <QScopeGuard>

namespace sphygma::records {
namespace {

bool wasNeverUsed(Connection& db, Migrations known)
{
    const auto format = known.first(static_cast<std::size_t>(checkFormatVersion(db, known)));
    return std::ranges::none_of(listExistingTables(db, format), [&db](const std::string& table) {
        return table != "installation" && db.row("SELECT 1 FROM " + table + " LIMIT 1").has_value();
    });
}

/// Checks a backup and returns the migrations that make up its format.
Migrations validateBackup(Connection& backup, Migrations known, IntegrityPolicy policy)
{
    const std::string& name = backup.location().displayName;
    const auto format = known.first(static_cast<std::size_t>(checkFormatVersion(backup, known)));
    if (format.empty())
        throwError(ErrorKind::Database, Message::tr("%1: This file is empty. Choose a backup file.").arg(name));
    if (policy == IntegrityPolicy::AcceptProblems) return format;
    if (const IntegrityReport checked = checkTables(backup, format); !checked.ok())
        throwError(ErrorKind::Conflict,
                   Message::tr("%1: This backup failed the integrity check, so nothing was restored. %2")
                       .arg(name)
                       .arg(checked.problems.front()));
    return format;
}

} // namespace

std::optional<Message> verifyBackup(const std::filesystem::path& file, const std::stop_token& cancel)
{
    Connection backup(fileLocation(file), IfAbsent::Fail, cancel);
    const Transaction reading(backup, Transaction::Kind::Read);
    const IntegrityReport checked = checkTables(backup);
    if (checked.ok()) return std::nullopt;
    return Message::tr("%1: This backup failed the integrity check. %2")
        .arg(pathToUtf8(file))
        .arg(checked.problems.front());
}

Result<Warnings> backUp(Records& records, const std::filesystem::path& file)
{
    return catchErrors([&] {
        // On a full disk the audit entry cannot be written, but that is when a backup is needed most.
        const auto noted = records.logAccess(Permission::Administration, AuditAction::Backup);
        if (!noted && noted.error().kind != ErrorKind::Database) unwrap(noted);
        unwrap(records.read(Permission::Administration,
                            [&](Connection& db) { writeBackup(db, records.migrations(), file); }));
        if (const auto problem = verifyBackup(file)) return Warnings{*problem};
        // The backup is good even if its date cannot be stored.
        std::ignore = records.write(Permission::Administration, AuditAction::VerifyBackup, noteVerifiedBackup);
        return Warnings();
    });
}

Result<void> copyDatabase(Records& records, const DatabaseLocation& target)
{
    std::error_code unknown;
    const bool newFile =
        target.engine == DatabaseEngine::Sqlite && !std::filesystem::exists(target.file, unknown) && !unknown;
    auto copied = records.runWithoutTransaction(Permission::Administration, [&](Connection& source, const User&) {
        Connection copy(target, IfAbsent::Create);
        const auto refuseIfUsed = [&] {
            if (!wasNeverUsed(copy, records.migrations()))
                throwError(ErrorKind::Conflict, Message::tr("%1: This database already contains data, which a copy "
                                                            "never overwrites. Specify a new database.")
                                                    .arg(target.displayName));
        };
        refuseIfUsed();
        unwrap(records.logAccess(Permission::Administration, AuditAction::Copy));
        // If the target is the source itself, it now holds the audit entry and is rejected. Otherwise the copy would
        // wait for its own lock.
        refuseIfUsed();
        const Transaction reading(source, Transaction::Kind::Read);
        Transaction filling(copy, Transaction::Kind::Write);
        refuseIfUsed();
        dropTables(copy, records.migrations());
        copyTables(source, copy, records.migrations());
        filling.commit();
    });
    // After a conflict the file belongs to another program and must not be removed.
    if (!copied && newFile && copied.error().kind != ErrorKind::Conflict) removeDatabaseFiles(target.file);
    return copied;
}

Result<Warnings> previewRestore(Records& records, const std::filesystem::path& backup)
{
    return records.read(Permission::Administration, [&](Connection& db) {
        unwrap(checkIsNotDatabase(records.location(), backup));
        db.allowLongTransaction();
        Connection older(fileLocation(backup), IfAbsent::Fail);
        const Transaction reading(older, Transaction::Kind::Read);
        validateBackup(older, records.migrations(), IntegrityPolicy::AcceptProblems);
        return describeRestore(db, older, records.migrations());
    });
}

Result<std::optional<std::filesystem::path>> restore(Records& records, const RestoreOptions& options)
{
    return records.runWithoutTransaction(Permission::Administration, [&](Connection& db, const User& user) {
        unwrap(checkIsNotDatabase(records.location(), options.backup));
        const Migrations known = records.migrations();
        Connection backup(fileLocation(options.backup), IfAbsent::Fail);
        const Transaction reading(backup, Transaction::Kind::Read);
        const Migrations format = validateBackup(backup, known, options.integrityPolicy);

        AuditedTransaction transaction(db, {records.now(), user.name, AuditAction::Restore, {}, {}});
        std::optional<std::filesystem::path> kept;
        if (!wasNeverUsed(db, known)) {
            kept = makeSafetyCopyPath(records.location(), "before-restore", records.now());
            writeBackup(db, known, *kept);
        }
        db.allowLongTransaction();
        RestoreCarryOver carryOver(db, backup, known);
        const auto lastKeys = db.rows("SELECT * FROM last_keys WHERE table_name <> 'audit'");
        dropTables(db, known);
        copyTables(backup, db, format);
        migrate(db, static_cast<int>(format.size()), known);
        // Keys issued since the backup may appear on printed reports, so they are not reused.
        for (const Row& last : lastKeys)
            db.run("INSERT INTO last_keys VALUES (?, ?) ON CONFLICT (table_name) DO UPDATE SET id = excluded.id "
                   "WHERE excluded.id > last_keys.id",
                   {last.text("table_name"), last.integer("id")});
        carryOver.apply(transaction);
        transaction.commit();
        return kept;
    });
}

Result<std::filesystem::path> restoreDamagedDatabase(const DatabaseLocation& location, const RestoreOptions& options,
                                                     const Clock& clock)
{
    return catchErrors([&] {
        unwrap(checkIsNotDatabase(location, options.backup));
        // Nothing is moved until the new database is complete, because the backup may be damaged too.
        const std::filesystem::path draft = makeSafetyCopyPath(location, "restoring", clock.now());
        const auto tidy = qScopeGuard([&draft] { removeDatabaseFiles(draft); });
        {
            Records fresh = unwrap(Records::open(fileLocation(draft), clock));
            unwrap(restore(fresh, options));
        }
        std::filesystem::path aside = makeSafetyCopyPath(location, "damaged", clock.now());
        for (const char* ending : databaseSuffixes)
            if (const auto part = withSuffix(location.file, ending); std::filesystem::exists(part))
                std::filesystem::rename(part, withSuffix(aside, ending));
        std::filesystem::rename(draft, location.file);
        return aside;
    });
}

} // namespace sphygma::records
