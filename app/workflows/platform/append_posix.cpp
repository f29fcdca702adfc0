#include "app/workflows/platform/append.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

namespace sphygma::platform {

std::error_code appendWithoutWaiting(const std::filesystem::path& file, std::string_view bytes)
{
    const int descriptor = ::open(file.c_str(), O_WRONLY | O_APPEND | O_CREAT | O_NONBLOCK | O_NOCTTY | O_CLOEXEC,
                                  S_IRUSR | S_IWUSR | S_IRGRP);
    if (descriptor < 0) return {errno, std::generic_category()};
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    // A short write sets no errno.
    const std::error_code fault(written < 0 ? errno : ENOSPC, std::generic_category());
    ::close(descriptor);
    return std::cmp_equal(written, bytes.size()) ? std::error_code() : fault;
}

} // namespace sphygma::platform
