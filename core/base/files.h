#pragma once

#include "core/base/error.h"
#include "core/base/limits.h"

#include <array>
#include <span>

namespace sphygma {

/// The errors of these functions name the file.
Result<std::string> readFile(const std::filesystem::path& file, std::size_t largestBytes = largestFileBytes);

/// What SQLite adds to the name of a database for each of its files, itself last.
inline constexpr std::array databaseEndings{"-wal", "-shm", "-journal", ""};

/// While it lives, `readFile` refuses the files of the database. Closing any descriptor of a file gives up
/// all of this program's locks on it.
class KeptLocked {
public:
    explicit KeptLocked(std::filesystem::path database);
    ~KeptLocked();
    KeptLocked(const KeptLocked&) = delete;
    KeptLocked& operator=(const KeptLocked&) = delete;

private:
    std::filesystem::path m_database;
};

/// For whatever opens a file by other means than `readFile`.
Result<void> checkNotKeptLocked(const std::filesystem::path& file);

/// Who may read a file.
enum class Readers : std::uint8_t { AsUsual, Owner };

/// For work that takes long before it writes.
Result<void> checkCanBeWritten(const std::filesystem::path& file);

/// Replaces `file` whole or not at all.
Result<void> writeFile(const std::filesystem::path& file, std::string_view bytes, Readers readers = Readers::AsUsual);

struct FileContent {
    std::filesystem::path file;
    std::string_view bytes;
};

/// For files that belong together: none is replaced until all are on the disk.
Result<void> writeFiles(std::span<const FileContent> files, Readers readers = Readers::AsUsual);

/// Makes a new name outlast a power cut.
void syncFolderOf(const std::filesystem::path& file);

/// Writes through to the disk, after the first `kept` bytes of the file, and drops what lay there. It adds all of
/// `bytes`, or none.
Result<void> extendFile(const std::filesystem::path& file, std::size_t kept, std::string_view bytes, Readers readers);

/// `stem` and `ending`, with "-2" or a higher number between them if that name is taken.
std::filesystem::path unusedFile(const std::string& stem, std::string_view ending = {});

/// Appends to the file's name, as in "records.sqlite" and "-wal".
std::filesystem::path withSuffix(std::filesystem::path file, std::string_view suffix);

/// Returns a name beside `file` under which this thread can write it until it is complete.
std::filesystem::path draftFileFor(const std::filesystem::path& file);

/// The file's ending in lower case, with its dot.
std::string extensionOf(const std::filesystem::path& file);

} // namespace sphygma
