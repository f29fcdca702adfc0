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
    return failIn(file, {ErrorKind::File, std::move(pattern).arg(systemReasonOf(code))});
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

/// A file's new content, which lies beside it until it is whole. The functions give errno, or 0.
class Draft {
public:
    explicit Draft(const std::filesystem::path& file) : m_target(file)
    {
        // A device or a pipe must be written to, not replaced; a link keeps pointing where it did.
        std::error_code unresolved;
        if (std::filesystem::is_other(file, unresolved)) return;
        if (auto target = std::filesystem::weakly_canonical(file, unresolved); !unresolved)
            m_target = std::move(target);
        m_draft = draftFileFor(m_target);
    }
    ~Draft()
    {
        if (std::error_code absent; !m_draft.empty()) std::filesystem::remove(m_draft, absent);
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;

    int write(std::string_view bytes, Readers readers) const
    {
        std::error_code absent;
        const auto old = std::filesystem::status(m_target, absent);
        const bool replaces = std::filesystem::exists(old);
        if (std::filesystem::is_directory(old)) return EISDIR;
        // A rename would replace a file that its owner has protected.
        if (replaces && !platform::hasAccess(m_target, platform::Access::Write)) return errno;
        const Stream stream =
            platform::openForWriting(m_draft.empty() ? m_target : m_draft, platform::WriteMode::Replace);
        if (!stream) return errno;
        if (m_draft.empty()) return writeAll(stream, bytes) ? 0 : errno;
        if (readers == Readers::Owner || replaces)
            platform::setPermissions(
                stream.get(), readers == Readers::Owner ? ownerOnly : old.permissions() & std::filesystem::perms::all);
        return writeAll(stream, bytes) && platform::syncToDisk(stream.get()) ? 0 : errno;
    }

    int putInPlace()
    {
        if (m_draft.empty()) return 0;
        std::error_code fault;
        std::filesystem::rename(m_draft, m_target, fault);
        if (fault) return fault.default_error_condition().value();
        m_draft.clear();
        syncFolderOf(m_target);
        return 0;
    }

private:
    std::filesystem::path m_target;
    std::filesystem::path m_draft;
};

struct LockedFiles {
    std::mutex mutex;
    std::multiset<std::filesystem::path> databases;
};

LockedFiles& lockedFiles()
{
    static LockedFiles files;
    return files;
}

bool isKeptLocked(const std::filesystem::path& file)
{
    const std::scoped_lock lock(lockedFiles().mutex);
    for (const auto& database : lockedFiles().databases)
        for (const char* ending : databaseEndings)
            if (std::error_code absent; std::filesystem::equivalent(withSuffix(database, ending), file, absent))
                return true;
    return false;
}

Error tooLongAStream(std::size_t largestBytes)
{
    return {
        ErrorKind::File,
        Message::tr("This pipe or device gives more than %1 MB. Save it as a file first.").arg(largestBytes >> 20U)};
}

/// Adds all that is left of the stream. False if that makes more than `largestBytes`.
bool appendRest(std::FILE* stream, std::size_t largestBytes, std::string& bytes)
{
    std::array<char, 1U << 16U> block{};
    while (std::feof(stream) == 0 && std::ferror(stream) == 0) {
        const std::size_t count = std::fread(block.data(), 1, block.size(), stream);
        if (bytes.size() + count > largestBytes) return false;
        // Doubling would hold it three times over. Room that is not filled takes no memory.
        if (bytes.size() + count > std::max(bytes.capacity(), largestBytes / 8)) reserveToFill(bytes, largestBytes);
        bytes.append(block.data(), count);
    }
    return true;
}

} // namespace

KeptLocked::KeptLocked(std::filesystem::path database) : m_database(std::move(database))
{
    const std::scoped_lock lock(lockedFiles().mutex);
    lockedFiles().databases.insert(m_database);
}

KeptLocked::~KeptLocked()
{
    const std::scoped_lock lock(lockedFiles().mutex);
    lockedFiles().databases.erase(lockedFiles().databases.find(m_database));
}

Result<void> checkNotKeptLocked(const std::filesystem::path& file)
{
    if (!isKeptLocked(file)) return {};
    return failIn(file, {ErrorKind::File, Message::tr("This is the database itself. Choose another file.")});
}

Result<std::string> readFile(const std::filesystem::path& file, std::size_t largestBytes)
{
    std::error_code ignored;
    if (std::filesystem::is_directory(file, ignored))
        return failIn(file, {ErrorKind::File, Message::tr("This is a folder, not a file.")});
    if (const auto free = checkNotKeptLocked(file); !free) return std::unexpected(free.error());

    const Stream stream = platform::openForReading(file);
    if (!stream) {
        const int code = errno;
        if (code == ENOENT) return failIn(file, {ErrorKind::File, Message::tr("The file does not exist.")});
        return systemFailure(file, Message::tr("The file cannot be opened (%1)."), code);
    }

    const bool pipe = std::filesystem::is_fifo(file, ignored);
    if (pipe && !platform::waitForWriter(stream.get(), longestPipeWaitMs))
        return failIn(file, {ErrorKind::File, Message::tr("This is a pipe, and no program writes to it.")});
    platform::makeBlocking(stream.get());
    if (pipe) platform::enlargePipe(stream.get());

    const auto size = std::filesystem::file_size(file, ignored);
    const bool regular = !ignored;
    const std::size_t expected = regular ? size : 0;
    if (expected > largestBytes) return failIn(file, tooLarge(largestBytes));
    if (!regular) largestBytes = std::min(largestBytes, pipe ? largestPipeBytes : largestDeviceBytes);
    std::string bytes;
    reserveToFill(bytes, expected);
    bytes.resize_and_overwrite(expected, [&stream, expected](char* room, std::size_t /*size*/) {
        return std::fread(room, 1, expected, stream.get());
    });
    if (!appendRest(stream.get(), largestBytes, bytes))
        return failIn(file, regular ? tooLarge(largestBytes) : tooLongAStream(largestBytes));
    if (std::ferror(stream.get()) != 0) {
        const int code = errno;
        return systemFailure(file, Message::tr("The file cannot be read (%1)."), code);
    }
    return bytes;
}

Result<void> writeFile(const std::filesystem::path& file, std::string_view bytes, Readers readers)
{
    return writeFiles(std::array{FileContent{file, bytes}}, readers);
}

Result<void> writeFiles(std::span<const FileContent> files, Readers readers)
{
    std::deque<Draft> drafts;
    for (const auto& [file, bytes] : files) {
        if (const auto free = checkNotKeptLocked(file); !free) return free;
        if (const int code = drafts.emplace_back(file).write(bytes, readers); code != 0) return cannotWrite(file, code);
    }
    for (std::size_t i = 0; i < files.size(); ++i)
        if (const int code = drafts[i].putInPlace(); code != 0) return cannotWrite(files[i].file, code);
    return {};
}

void syncFolderOf(const std::filesystem::path& file)
{
    platform::syncFolder(containingFolder(file));
}

Result<void> extendFile(const std::filesystem::path& file, std::size_t kept, std::string_view bytes, Readers readers)
{
    const Stream stream =
        platform::openForWriting(file, kept == 0 ? platform::WriteMode::Replace : platform::WriteMode::Update);
    if (!stream) return cannotWrite(file, errno);
    // Or closing it would write the rest of what has failed.
    std::setvbuf(stream.get(), nullptr, _IONBF, 0);
    if (readers == Readers::Owner) platform::setPermissions(stream.get(), ownerOnly);
    const auto cutBack = [&] { return platform::resize(stream.get(), kept); };
    if (cutBack() && std::fseek(stream.get(), 0, SEEK_END) == 0 && writeAll(stream, bytes) &&
        platform::syncToDisk(stream.get()))
        return {};
    const int code = errno;
    cutBack();
    return cannotWrite(file, code);
}

std::filesystem::path unusedFile(const std::string& stem, std::string_view ending)
{
    for (int number = 1;; ++number) {
        std::filesystem::path file = pathFromUtf8(stem);
        if (number > 1) file += "-" + std::to_string(number);
        file += pathFromUtf8(ending);
        if (std::error_code unknown; !std::filesystem::exists(file, unknown)) return file;
    }
}

std::filesystem::path withSuffix(std::filesystem::path file, std::string_view suffix)
{
    file += pathFromUtf8(suffix);
    return file;
}

std::filesystem::path draftFileFor(const std::filesystem::path& file)
{
    return withSuffix(file, fmt::format(".{}.part", platform::currentThreadId()));
}

std::string extensionOf(const std::filesystem::path& file)
{
    return lowerCase(pathToUtf8(file.extension()));
}

Result<void> checkCanBeWritten(const std::filesystem::path& file)
{
    if (!platform::hasAccess(containingFolder(file), platform::Access::Write))
        return failIn(file, {ErrorKind::File, Message::tr("Its folder does not exist, or cannot be written to.")});
    if (std::error_code absent; std::filesystem::is_directory(file, absent))
        return failIn(file, {ErrorKind::File, Message::tr("It is a folder. Give the name of a file.")});
    return {};
}

} // namespace sphygma
