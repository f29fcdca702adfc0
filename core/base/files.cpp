#include "core/base/files.h"

#include "core/base/memory.h"
#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/platform/file.h"
#include "core/platform/process.h"

#include <fmt/core.h>

#include <array>
#include <cstdio>
#include <deque>
#include <memory>
#include <mutex>
#include <set>
#include <system_error>

namespace sphygma {
namespace {

using platform::Stream;

constexpr auto ownerOnly = std::filesystem::perms::owner_read | std::filesystem::perms::owner_write;

std::filesystem::path containingFolder(const std::filesystem::path& file)
{
    return file.has_parent_path() ? file.parent_path() : ".";
}

std::unexpected<Error> systemFailure(const std::filesystem::path& file, Message pattern, int code)
{
    return failInFile(file, {ErrorKind::File, std::move(pattern).arg(describeErrno(code))});
}

bool writeAll(const Stream& stream, std::string_view bytes)
{
    return stream && std::fwrite(bytes.data(), 1, bytes.size(), stream.get()) == bytes.size() &&
           std::fflush(stream.get()) == 0;
}

std::unexpected<Error> cannotWrite(const std::filesystem::path& file, int code)
{
    return systemFailure(file, Message::tr("The file cannot be written (%1)."), code);
}

/// Replaces a file atomically: writes a temporary file beside it, then renames that. The methods return errno, or 0 on
/// success.
class AtomicFileWriter {
public:
    explicit AtomicFileWriter(const std::filesystem::path& file) : m_target(file)
    {
        // A device or a pipe must be written to, not replaced. A symbolic link is resolved so that it stays a link.
        std::error_code unresolved;
        if (std::filesystem::is_other(file, unresolved)) return;
        if (auto target = std::filesystem::weakly_canonical(file, unresolved); !unresolved)
            m_target = std::move(target);
        m_temporaryPath = temporaryPathFor(m_target);
    }
    ~AtomicFileWriter()
    {
        if (std::error_code absent; !m_temporaryPath.empty()) std::filesystem::remove(m_temporaryPath, absent);
    }
    AtomicFileWriter(const AtomicFileWriter&) = delete;
    AtomicFileWriter& operator=(const AtomicFileWriter&) = delete;

    int write(std::string_view bytes, FilePermissions permissions) const
    {
        std::error_code absent;
        const auto old = std::filesystem::status(m_target, absent);
        const bool replaces = std::filesystem::exists(old);
        if (std::filesystem::is_directory(old)) return EISDIR;
        // Without this check, the rename would replace a write-protected file.
        if (replaces && !platform::hasAccess(m_target, platform::Access::Write)) return errno;
        const Stream stream = platform::openForWriting(m_temporaryPath.empty() ? m_target : m_temporaryPath,
                                                       platform::WriteMode::Replace);
        if (!stream) return errno;
        if (m_temporaryPath.empty()) return writeAll(stream, bytes) ? 0 : errno;
        if (permissions == FilePermissions::OwnerOnly || replaces)
            platform::setPermissions(stream.get(), permissions == FilePermissions::OwnerOnly
                                                       ? ownerOnly
                                                       : old.permissions() & std::filesystem::perms::all);
        return writeAll(stream, bytes) && platform::syncToDisk(stream.get()) ? 0 : errno;
    }

    int commit()
    {
        if (m_temporaryPath.empty()) return 0;
        std::error_code fault;
        std::filesystem::rename(m_temporaryPath, m_target, fault);
        if (fault) return fault.default_error_condition().value();
        m_temporaryPath.clear();
        syncParentFolder(m_target);
        return 0;
    }

private:
    std::filesystem::path m_target;
    std::filesystem::path m_temporaryPath;
};

/// The databases that are currently protected by a DatabaseFileGuard.
struct GuardedDatabases {
    std::mutex mutex;
    std::multiset<std::filesystem::path> databases;
};

GuardedDatabases& guardedDatabases()
{
    static GuardedDatabases files;
    return files;
}

bool isGuardedDatabaseFile(const std::filesystem::path& file)
{
    const std::scoped_lock lock(guardedDatabases().mutex);
    for (const auto& database : guardedDatabases().databases)
        for (const char* suffix : databaseSuffixes)
            if (std::error_code absent; std::filesystem::equivalent(withSuffix(database, suffix), file, absent))
                return true;
    return false;
}

Error streamTooLongError(std::size_t maxBytes)
{
    return {ErrorKind::File, Message::tr("This pipe or device delivers more than %1 MB. Save the data to a file first.")
                                 .arg(maxBytes >> 20U)};
}

/// Appends the rest of the stream to `bytes`. Returns false if the total would exceed `maxBytes`.
bool appendRestOfStream(std::FILE* stream, std::size_t maxBytes, std::string& bytes)
{
    std::array<char, 1U << 16U> block{};
    while (std::feof(stream) == 0 && std::ferror(stream) == 0) {
        const std::size_t count = std::fread(block.data(), 1, block.size(), stream);
        if (bytes.size() + count > maxBytes) return false;
        // Growing by doubling would briefly need three times the memory. Reserved pages cost nothing until they are
        // written.
        if (bytes.size() + count > std::max(bytes.capacity(), maxBytes / 8)) reserveWithHugePages(bytes, maxBytes);
        bytes.append(block.data(), count);
    }
    return true;
}

} // namespace

DatabaseFileGuard::DatabaseFileGuard(std::filesystem::path database) : m_database(std::move(database))
{
    const std::scoped_lock lock(guardedDatabases().mutex);
    guardedDatabases().databases.insert(m_database);
}

DatabaseFileGuard::~DatabaseFileGuard()
{
    const std::scoped_lock lock(guardedDatabases().mutex);
    guardedDatabases().databases.erase(guardedDatabases().databases.find(m_database));
}

Result<void> checkNotOpenDatabase(const std::filesystem::path& file)
{
    if (!isGuardedDatabaseFile(file)) return {};
    return failInFile(file, {ErrorKind::File, Message::tr("This is the database itself. Choose another file.")});
}

Result<std::string> readFile(const std::filesystem::path& file, std::size_t maxBytes)
{
    std::error_code ignored;
    if (std::filesystem::is_directory(file, ignored))
        return failInFile(file, {ErrorKind::File, Message::tr("This is a folder, not a file.")});
    if (const auto allowed = checkNotOpenDatabase(file); !allowed) return std::unexpected(allowed.error());

    const Stream stream = platform::openForReading(file);
    if (!stream) {
        const int code = errno;
        if (code == ENOENT) return failInFile(file, {ErrorKind::File, Message::tr("The file does not exist.")});
        return systemFailure(file, Message::tr("The file cannot be opened (%1)."), code);
    }

    const bool pipe = std::filesystem::is_fifo(file, ignored);
    if (pipe && !platform::waitForWriter(stream.get(), pipeWriterTimeoutMs))
        return failInFile(file, {ErrorKind::File, Message::tr("This is a pipe, and no program writes to it.")});
    platform::makeBlocking(stream.get());
    if (pipe) platform::enlargePipe(stream.get());

    const auto size = std::filesystem::file_size(file, ignored);
    const bool regular = !ignored;
    const std::size_t expected = regular ? size : 0;
    if (expected > maxBytes) return failInFile(file, fileTooLargeError(maxBytes));
    if (!regular) maxBytes = std::min(maxBytes, pipe ? maxPipeBytes : maxDeviceFileBytes);
    std::string bytes;
    reserveWithHugePages(bytes, expected);
    bytes.resize_and_overwrite(expected, [&stream, expected](char* buffer, std::size_t /*size*/) {
        return std::fread(buffer, 1, expected, stream.get());
    });
    if (!appendRestOfStream(stream.get(), maxBytes, bytes))
        return failInFile(file, regular ? fileTooLargeError(maxBytes) : streamTooLongError(maxBytes));
    if (std::ferror(stream.get()) != 0) {
        const int code = errno;
        return systemFailure(file, Message::tr("The file cannot be read (%1)."), code);
    }
    return bytes;
}

Result<void> writeFile(const std::filesystem::path& file, std::string_view bytes, FilePermissions permissions)
{
    return writeFiles(std::array{FileContent{file, bytes}}, permissions);
}

Result<void> writeFiles(std::span<const FileContent> files, FilePermissions permissions)
{
    std::deque<AtomicFileWriter> writers;
    for (const auto& [file, bytes] : files) {
        if (const auto allowed = checkNotOpenDatabase(file); !allowed) return allowed;
        if (const int code = writers.emplace_back(file).write(bytes, permissions); code != 0)
            return cannotWrite(file, code);
    }
    for (std::size_t i = 0; i < files.size(); ++i)
        if (const int code = writers[i].commit(); code != 0) return cannotWrite(files[i].file, code);
    return {};
}

void syncParentFolder(const std::filesystem::path& file)
{
    platform::syncFolder(containingFolder(file));
}

Result<void> extendFile(const std::filesystem::path& file, std::size_t keptBytes, std::string_view bytes,
                        FilePermissions permissions)
{
    const Stream stream =
        platform::openForWriting(file, keptBytes == 0 ? platform::WriteMode::Replace : platform::WriteMode::Update);
    if (!stream) return cannotWrite(file, errno);
    // The stream is unbuffered, because closing it would otherwise flush the remainder of a failed write.
    std::setvbuf(stream.get(), nullptr, _IONBF, 0);
    if (permissions == FilePermissions::OwnerOnly) platform::setPermissions(stream.get(), ownerOnly);
    const auto truncateToKept = [&] { return platform::resize(stream.get(), keptBytes); };
    if (truncateToKept() && std::fseek(stream.get(), 0, SEEK_END) == 0 && writeAll(stream, bytes) &&
        platform::syncToDisk(stream.get()))
        return {};
    const int code = errno;
    truncateToKept();
    return cannotWrite(file, code);
}

std::filesystem::path uniqueFilePath(const std::string& stem, std::string_view suffix)
{
    for (int number = 1;; ++number) {
        std::filesystem::path file = pathFromUtf8(stem);
        if (number > 1) file += "-" + std::to_string(number);
        file += pathFromUtf8(suffix);
        if (std::error_code unknown; !std::filesystem::exists(file, unknown)) return file;
    }
}

std::filesystem::path withSuffix(std::filesystem::path file, std::string_view suffix)
{
    file += pathFromUtf8(suffix);
    return file;
}

std::filesystem::path temporaryPathFor(const std::filesystem::path& file)
{
    return withSuffix(file, fmt::format(".{}.part", platform::currentThreadId()));
}

std::string lowerCaseExtension(const std::filesystem::path& file)
{
    return lowerCase(pathToUtf8(file.extension()));
}

Result<void> checkCanBeWritten(const std::filesystem::path& file)
{
    if (!platform::hasAccess(containingFolder(file), platform::Access::Write))
        return failInFile(file, {ErrorKind::File, Message::tr("The folder does not exist or is not writable.")});
    if (std::error_code absent; std::filesystem::is_directory(file, absent))
        return failInFile(file, {ErrorKind::File, Message::tr("This is a folder. Specify a file name.")});
    return {};
}

} // namespace sphygma
