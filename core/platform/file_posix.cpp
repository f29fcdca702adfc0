#include "core/platform/file.h"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace sphygma::platform {

bool hasAccess(const std::filesystem::path& path, Access access)
{
    return ::access(path.c_str(), access == Access::Write ? W_OK : R_OK | W_OK) == 0;
}

Stream openForReading(const std::filesystem::path& file)
{
    const int descriptor = ::open(file.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    Stream stream(descriptor < 0 ? nullptr : ::fdopen(descriptor, "rb"));
    if (!stream && descriptor >= 0) ::close(descriptor);
    return stream;
}

Stream openForWriting(const std::filesystem::path& file, WriteMode mode)
{
    return Stream(std::fopen(file.c_str(), mode == WriteMode::Replace ? "wbe" : "r+be"));
}

bool waitForWriter(std::FILE* pipe, int timeoutMs)
{
    pollfd watched{::fileno(pipe), POLLIN, 0};
    int ready = 0;
    do
        ready = ::poll(&watched, 1, timeoutMs);
    while (ready < 0 && errno == EINTR);
    if (ready != 0) return true;
    // Without a writer, a read reports the end of the file. With a writer that has not written yet, it fails with
    // EAGAIN.
    if (const int first = std::fgetc(pipe); first != EOF) return std::ungetc(first, pipe) != EOF;
    const bool open = std::feof(pipe) == 0;
    std::clearerr(pipe);
    return open;
}

void makeBlocking(std::FILE* stream)
{
    ::fcntl(::fileno(stream), F_SETFL, 0);
}

void enlargePipe(std::FILE* pipe)
{
    ::fcntl(::fileno(pipe), F_SETPIPE_SZ, 1 << 20);
}

void setPermissions(std::FILE* stream, std::filesystem::perms permissions)
{
    ::fchmod(::fileno(stream), static_cast<mode_t>(permissions));
}

bool resize(std::FILE* stream, std::size_t size)
{
    return ::ftruncate(::fileno(stream), static_cast<off_t>(size)) == 0;
}

bool syncToDisk(std::FILE* stream)
{
    return ::fsync(::fileno(stream)) == 0;
}

void syncFolder(const std::filesystem::path& folder)
{
    const int descriptor = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) return;
    ::fsync(descriptor);
    ::close(descriptor);
}

int openDescriptor(const std::filesystem::path& file)
{
    return ::open(file.c_str(), O_RDONLY | O_CLOEXEC);
}

void closeDescriptor(int descriptor)
{
    ::close(descriptor);
}

std::size_t readAt(int descriptor, std::size_t offset, std::span<char> buffer)
{
    const ssize_t count = ::pread(descriptor, buffer.data(), buffer.size(), static_cast<off_t>(offset));
    return count < 0 ? 0 : static_cast<std::size_t>(count);
}

} // namespace sphygma::platform
