#pragma once

#include "app/records/records.h"

namespace sphygma::records {

/// Writes a consistent snapshot of the database to a new SQLite file, and verifies it. Other users can keep working
/// meanwhile. A backup that fails the integrity check is kept, and the warning says so.
Result<Warnings> backUp(Records& records, const std::filesystem::path& file);

/// Reads a backup again and checks its integrity. Returns a warning if it fails, and throws if it cannot be read.
std::optional<Message> verifyBackup(const std::filesystem::path& file, const std::stop_token& cancel = {});

/// Copies everything into a new or unused SQLite or PostgreSQL database.
Result<void> copyDatabase(Records& records, const DatabaseLocation& target);

enum class IntegrityPolicy : std::uint8_t { RejectProblems, AcceptProblems };

/// The backup to restore, and how strictly it is checked.
struct RestoreOptions {
    std::filesystem::path backup;
    /// What to do if the backup fails the integrity check.
    IntegrityPolicy integrityPolicy = IntegrityPolicy::RejectProblems;
};

/// Describes, in sentences, what `restore` would undo and what it would keep.
Result<Warnings> previewRestore(Records& records, const std::filesystem::path& backup);

/// Replaces the database in one transaction, except for what `RestoreCarryOver` keeps. Returns the safety copy of the
/// previous contents, if there were any.
Result<std::optional<std::filesystem::path>> restore(Records& records, const RestoreOptions& options);

/// Restores a database file that is too damaged to sign in to or to copy. The damaged file is renamed and a new one
/// takes its place. Returns the new path of the damaged file.
Result<std::filesystem::path> restoreDamagedDatabase(const DatabaseLocation& location, const RestoreOptions& options,
                                                     const Clock& clock);

} // namespace sphygma::records
