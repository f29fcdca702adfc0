#include "app/records/administration/backups.h"

#include "app/records/administration/integrity.h"
#include "app/records/store/tables.h"
#include "core/base/files.h"

#include <QScopeGuard>

namespace sphygma::records {
namespace {

bool wasNeverUsed(Connection& db, Migrations known)
{
    const auto format = known.first(static_cast<std::size_t>(formatVersionOf(db, known)));
    return std::ranges::none_of(tablesLeftIn(db, format), [&db](const std::string& table) {
        return db.row("SELECT 1 FROM " + table + " LIMIT 1").has_value();
    });
}

/// Gives the migrations that made it.
Migrations examineBackup(Connection& backup, Migrations known, Scrutiny scrutiny)
{
    const std::string& name = backup.location().shown;
    const auto format = known.first(static_cast<std::size_t>(formatVersionOf(backup, known)));
    if (format.empty()) refuse(ErrorKind::Database, Message::tr("%1: This file is empty, and no backup.").arg(name));
    if (scrutiny == Scrutiny::AcceptFindings) return format;
    if (const CheckResult checked = checkTables(backup, format); !checked.ok())
        refuse(ErrorKind::Conflict, Message::tr("%1: This backup does not pass the check, so nothing was restored. %2")
                                        .arg(name)
                                        .arg(checked.findings.front()));
    return format;
}

} // namespace

Result<void> backUp(Records& records, const std::filesystem::path& file)
{
    return attempt([&] {
        // The trail of a database on a full disk cannot be written, and it is then that a backup is needed most.
        const auto noted = records.note(Right::Administer, Action::Backup);
        if (!noted && noted.error().kind != ErrorKind::Database) must(noted);
        must(records.read(Right::Administer, [&](Connection& db) { writeBackup(db, records.migrations(), file); }));
    });
}

Result<void> copyDatabase(Records& records, const Location& target)
{
    std::error_code unknown;
    const bool newFile = target.engine == Engine::Sqlite && !std::filesystem::exists(target.file, unknown) && !unknown;
    auto copied = records.manage(Right::Administer, [&](Connection& source, const User&) {
        Connection copy(target, IfAbsent::Create);
        const auto refuseIfUsed = [&] {
            if (!wasNeverUsed(copy, records.migrations()))
                refuse(ErrorKind::Conflict,
                       Message::tr("%1: This database is in use, and a copy replaces nothing. Name a new one.")
                           .arg(target.shown));
        };
        refuseIfUsed();
        must(records.note(Right::Administer, Action::Copy));
        // Now it is in use if it is the source itself, for whose lock the copy would wait.
        refuseIfUsed();
        const Transaction reading(source, Transaction::Kind::Read);
        Transaction filling(copy, Transaction::Kind::Write);
        refuseIfUsed();
        dropTables(copy, records.migrations());
        copyTables(source, copy, records.migrations());
        filling.commit();
    });
    // After a conflict the file is another program's.
    if (!copied && newFile && copied.error().kind != ErrorKind::Conflict) removeDraft(target.file);
    return copied;
}

Result<std::optional<std::filesystem::path>> restore(Records& records, const Restoration& restoration)
{
    return records.manage(Right::Administer, [&](Connection& db, const User& user) {
        must(checkIsNotDatabase(records.location(), restoration.backup));
        const Migrations known = records.migrations();
        Connection backup(fileLocation(restoration.backup), IfAbsent::Refuse);
        const Transaction reading(backup, Transaction::Kind::Read);
        const Migrations format = examineBackup(backup, known, restoration.scrutiny);

        Ledger ledger(db, {records.now(), user.name, Action::Restore, {}, {}});
        std::optional<std::filesystem::path> kept;
        if (!wasNeverUsed(db, known)) {
            kept = safetyCopyFor(records.location(), "before-restore", records.now());
            writeBackup(db, known, *kept);
        }
        const auto lastKeys = db.rows("SELECT * FROM last_keys WHERE table_name <> 'audit'");
        dropTables(db, known);
        copyTables(backup, db, format);
        migrate(db, static_cast<int>(format.size()), known);
        // The numbers that were given out since the backup may stand on paper.
        for (const Row& last : lastKeys)
            db.run("INSERT INTO last_keys VALUES (?, ?) ON CONFLICT (table_name) DO UPDATE SET id = excluded.id "
                   "WHERE excluded.id > last_keys.id",
                   {last.text("table_name"), last.whole("id")});
        ledger.commit();
        return kept;
    });
}

Result<std::filesystem::path> restoreOverDamage(const Location& location, const Restoration& restoration,
                                                const Clock& clock)
{
    return attempt([&] {
        must(checkIsNotDatabase(location, restoration.backup));
        // Nothing is moved before the new one is whole: it may be the backup that is damaged.
        const std::filesystem::path draft = safetyCopyFor(location, "restoring", clock.now());
        const auto tidy = qScopeGuard([&draft] { removeDraft(draft); });
        {
            Records fresh = must(Records::open(fileLocation(draft), clock));
            must(restore(fresh, restoration));
        }
        std::filesystem::path aside = safetyCopyFor(location, "damaged", clock.now());
        for (const char* ending : databaseEndings)
            if (const auto part = withSuffix(location.file, ending); std::filesystem::exists(part))
                std::filesystem::rename(part, withSuffix(aside, ending));
        std::filesystem::rename(draft, location.file);
        return aside;
    });
}

} // namespace sphygma::records
