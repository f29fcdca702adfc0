#pragma once

#include "core/base/error.h"
#include "core/base/limits.h"

#include <array>
#include <span>

namespace sphygma {

/// Reads a whole file. The error messages of all functions in this header include the file name.
Result<std::string> readFile(const std::filesystem::path& file, std::size_t maxBytes = maxFileBytes);

/// The suffixes that SQLite appends to a database's name for its files. The database file itself comes last.
inline constexpr std::array databaseSuffixes{"-wal", "-shm", "-journal", ""};

/// Makes `readFile` refuse the files of an open database for the lifetime of this object. Closing any descriptor of a
/// file would release all of this process's POSIX locks on it.
class DatabaseFileGuard {
public:
    explicit DatabaseFileGuard(std::filesystem::path database);
    ~DatabaseFileGuard();
    DatabaseFileGuard(const DatabaseFileGuard&) = delete;
    DatabaseFileGuard& operator=(const DatabaseFileGuard&) = delete;

private:
    std::filesystem::path m_database;
};

/// Fails if a DatabaseFileGuard protects `file`. Call it before opening a file by other means than `readFile`.
Result<void> checkNotOpenDatabase(const std::filesystem::path& file);

/// Says who may read a newly written file.
enum class FilePermissions : std::uint8_t {
    Default = 0,
    OwnerOnly = 1,
    AsUsual [[deprecated("Use Default.")]] = Default,
    Owner [[deprecated("Use OwnerOnly.")]] = OwnerOnly,
};

/// Checks that `file` can be written, so that a long operation can fail before it starts.
Result<void> checkCanBeWritten(const std::filesystem::path& file);

/// Replaces `file` atomically.
Result<void> writeFile(const std::filesystem::path& file, std::string_view bytes,
                       FilePermissions permissions = FilePermissions::Default);

/// A file name and the bytes to write to it.
struct FileContent {
    std::filesystem::path file;
    std::string_view bytes;
};

/// Writes files that belong together. None is replaced until all of them have been written to disk.
Result<void> writeFiles(std::span<const FileContent> files, FilePermissions permissions = FilePermissions::Default);

/// Flushes the folder that contains `file` to disk, so that a new directory entry survives a power failure.
void syncParentFolder(const std::filesystem::path& file);

/// Truncates the file to its first `keptBytes`, appends `bytes` and flushes it to disk. Either all of `bytes` are
/// appended or none.
Result<void> extendFile(const std::filesystem::path& file, std::size_t keptBytes, std::string_view bytes,
                        FilePermissions permissions);

/// Returns `stem` followed by `suffix`, with "-2" or a higher number between them if that file exists.
std::filesystem::path uniqueFilePath(const std::string& stem, std::string_view suffix = {});

/// Appends `suffix` to the file name, for example "-wal" to "records.sqlite".
std::filesystem::path withSuffix(std::filesystem::path file, std::string_view suffix);

/// Returns a name beside `file` under which this thread can write it until it is complete.
std::filesystem::path temporaryPathFor(const std::filesystem::path& file);

/// Returns the file's extension in lower case, including the dot.
std::string lowerCaseExtension(const std::filesystem::path& file);

} // namespace sphygma
