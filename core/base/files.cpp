#include "core/base/files.h"

#include "core/base/memory.h"
#include "core/base/text.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <deque>
#include <memory>
#include <mutex>
#include <set>
#include <system_error>

namespace sphygma {
namespace {

struct CloseFile {
    void operator()(std::FILE* stream) const { std::fclose(stream); }
};
using Stream = std::unique_ptr<std::FILE, CloseFile>;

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
        m_draft = fmt::format("{}.{}.part", m_target.string(), ::gettid());
    }
    ~Draft()
    {
        if (!m_draft.empty()) std::remove(m_draft.c_str());
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;

    int write(std::string_view bytes, Readers readers) const
    {
        struct stat old{};
        const bool replaces = ::stat(m_target.c_str(), &old) == 0;
        if (replaces && S_ISDIR(old.st_mode)) return EISDIR;
        // A rename would replace a file that its owner has protected.
        if (replaces && ::access(m_target.c_str(), W_OK) != 0) return errno;
        const Stream stream(std::fopen(m_draft.empty() ? m_target.c_str() : m_draft.c_str(), "wbe"));
        if (!stream) return errno;
        if (m_draft.empty()) return writeAll(stream, bytes) ? 0 : errno;
        // A file system without permissions refuses, and the file is still wanted.
        if (readers == Readers::Owner || replaces)
            ::fchmod(::fileno(stream.get()), readers == Readers::Owner ? S_IRUSR | S_IWUSR : old.st_mode & ACCESSPERMS);
        return writeAll(stream, bytes) && ::fsync(::fileno(stream.get())) == 0 ? 0 : errno;
    }

    int putInPlace()
    {
        if (m_draft.empty()) return 0;
        if (std::rename(m_draft.c_str(), m_target.c_str()) != 0) return errno;
        m_draft.clear();
        syncFolderOf(m_target);
        return 0;
    }

private:
    std::filesystem::path m_target;
    std::string m_draft;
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
            if (std::error_code absent; std::filesystem::equivalent(database.string() + ending, file, absent))
                return true;
    return false;
}

/// It does not wait for the other end of a pipe.
Stream openToRead(const std::filesystem::path& file)
{
    const int descriptor = ::open(file.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    Stream stream(descriptor < 0 ? nullptr : ::fdopen(descriptor, "rb"));
    if (!stream && descriptor >= 0) ::close(descriptor);
    return stream;
}

/// A program that has opened the pipe may take as long as it likes.
bool gainsWriter(std::FILE* pipe)
{
    pollfd watched{::fileno(pipe), POLLIN, 0};
    int ready = 0;
    do
        ready = ::poll(&watched, 1, longestPipeWaitMs);
    while (ready < 0 && errno == EINTR);
    if (ready != 0) return true;
    if (const int first = std::fgetc(pipe); first != EOF) return std::ungetc(first, pipe) != EOF;
    const bool open = std::feof(pipe) == 0;
    std::clearerr(pipe);
    return open;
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

    const Stream stream = openToRead(file);
    if (!stream) {
        const int code = errno;
        if (code == ENOENT) return failIn(file, {ErrorKind::File, Message::tr("The file does not exist.")});
        return systemFailure(file, Message::tr("The file cannot be opened (%1)."), code);
    }

    const bool pipe = std::filesystem::is_fifo(file, ignored);
    if (pipe && !gainsWriter(stream.get()))
        return failIn(file, {ErrorKind::File, Message::tr("This is a pipe, and no program writes to it.")});
    ::fcntl(::fileno(stream.get()), F_SETFL, 0);
    // The two programs then take turns far less often.
    if (pipe) ::fcntl(::fileno(stream.get()), F_SETPIPE_SZ, 1 << 20);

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
    const int folder =
        ::open(file.has_parent_path() ? file.parent_path().c_str() : ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder < 0) return;
    ::fsync(folder);
    ::close(folder);
}

Result<void> extendFile(const std::filesystem::path& file, std::size_t kept, std::string_view bytes, Readers readers)
{
    const Stream stream(std::fopen(file.c_str(), kept == 0 ? "wbe" : "r+be"));
    if (!stream) return cannotWrite(file, errno);
    // Or closing it would write the rest of what has failed.
    std::setvbuf(stream.get(), nullptr, _IONBF, 0);
    const int descriptor = ::fileno(stream.get());
    if (readers == Readers::Owner) ::fchmod(descriptor, S_IRUSR | S_IWUSR);
    const auto cutBack = [&] { return ::ftruncate(descriptor, static_cast<off_t>(kept)) == 0; };
    if (cutBack() && std::fseek(stream.get(), 0, SEEK_END) == 0 && writeAll(stream, bytes) && ::fsync(descriptor) == 0)
        return {};
    const int code = errno;
    cutBack();
    return cannotWrite(file, code);
}

std::filesystem::path unusedFile(const std::string& stem, std::string_view ending)
{
    for (int number = 1;; ++number) {
        std::filesystem::path file = stem;
        if (number > 1) file += "-" + std::to_string(number);
        file += ending;
        if (std::error_code unknown; !std::filesystem::exists(file, unknown)) return file;
    }
}

std::string extensionOf(const std::filesystem::path& file)
{
    return lowerCase(file.extension().string());
}

Result<void> checkCanBeWritten(const std::filesystem::path& file)
{
    if (::access(file.has_parent_path() ? file.parent_path().c_str() : ".", W_OK) != 0)
        return failIn(file, {ErrorKind::File, Message::tr("Its folder does not exist, or cannot be written to.")});
    if (std::error_code absent; std::filesystem::is_directory(file, absent))
        return failIn(file, {ErrorKind::File, Message::tr("It is a folder. Give the name of a file.")});
    return {};
}

} // namespace sphygma
