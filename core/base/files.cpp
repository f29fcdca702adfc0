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
    return failIn(file, {ErrorKind::File, std::move(pattern).arg(std::generic_category().message(code))});
}

bool writeAll(const Stream& stream, std::string_view bytes)
{
    return stream && std::fwrite(bytes.data(), 1, bytes.size(), stream.get()) == bytes.size() &&
           std::fflush(stream.get()) == 0;
}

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
        for (const char* ending : {"", "-wal", "-shm"})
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
    // A device or a pipe must be written to, not replaced; a link keeps pointing where it did.
    std::error_code unresolved;
    const bool special = std::filesystem::is_other(file, unresolved);
    auto target = std::filesystem::weakly_canonical(file, unresolved);
    if (unresolved) target = file;
    const std::string draft = special ? file.string() : fmt::format("{}.{}.part", target.string(), ::gettid());

    const Stream stream(std::fopen(draft.c_str(), "wbe"));
    // A file system without permissions refuses, and the file is still wanted.
    if (stream && !special && readers == Readers::Owner) ::fchmod(::fileno(stream.get()), S_IRUSR | S_IWUSR);
    if (writeAll(stream, bytes) &&
        (special || (::fsync(::fileno(stream.get())) == 0 && std::rename(draft.c_str(), target.c_str()) == 0)))
        return {};

    const int code = errno;
    if (!special) std::remove(draft.c_str());
    return systemFailure(file, Message::tr("The file cannot be written (%1)."), code);
}

Result<void> extendFile(const std::filesystem::path& file, std::size_t kept, std::string_view bytes, Readers readers)
{
    const Stream stream(std::fopen(file.c_str(), kept == 0 ? "wbe" : "r+be"));
    if (stream && readers == Readers::Owner) ::fchmod(::fileno(stream.get()), S_IRUSR | S_IWUSR);
    if (stream && ::ftruncate(::fileno(stream.get()), static_cast<off_t>(kept)) == 0 &&
        std::fseek(stream.get(), 0, SEEK_END) == 0 && writeAll(stream, bytes) && ::fsync(::fileno(stream.get())) == 0)
        return {};
    const int code = errno;
    return systemFailure(file, Message::tr("The file cannot be written (%1)."), code);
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
