#pragma once

#include "app/records/store/failure.h"
#include "app/records/store/location.h"
#include "app/records/store/row.h"

// Pending files hold data on the local disk until it is in the database. docs/reference/database.md has their format.
namespace sphygma::records {

/// The folder for a database's pending files. It is not next to the database, whose disk or folder may be what failed.
std::filesystem::path pendingFolderPath(const DatabaseLocation& database);
/// Lists the pending files with the given suffix, sorted by name.
std::vector<std::filesystem::path> listPendingFiles(const DatabaseLocation& database, std::string_view suffix);

std::string toPendingJson(const Fields& fields);
/// Both throw if the file is damaged.
Row parsePendingRow(std::string_view json);
void requireIntact(bool isIntact);

/// Returns whether the file is now safely on the disk.
bool writePendingFile(const std::filesystem::path& file, std::string_view json);
void removePendingFile(const std::filesystem::path& file);

/// Passes the file's JSON to `parse`. A damaged file is renamed, so that it is reported only once. If another program
/// has saved and removed the file in the meantime, the error is `NotFound`.
Result<void> visitPendingFile(const std::filesystem::path& file, const std::function<void(std::string_view)>& parse);

template <typename Pending>
Result<Pending> readPendingFile(const std::filesystem::path& file, Result<Pending> (*parse)(std::string_view))
{
    return catchErrors([&] {
        Pending pending;
        unwrap(visitPendingFile(file, [&](std::string_view json) { pending = unwrap(parse(json)); }));
        return pending;
    });
}

} // namespace sphygma::records
