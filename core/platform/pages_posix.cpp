#include "core/platform/pages.h"

#include <sys/mman.h>

namespace sphygma::platform {
namespace {

std::span<char> mapPages(std::size_t size, int protection, int flags, int descriptor)
{
    void* start = ::mmap(nullptr, size, protection, flags, descriptor, 0);
    if (start == MAP_FAILED) return {};
    return {static_cast<char*>(start), size};
}

} // namespace

std::span<char> mapFile(int descriptor, std::size_t size)
{
    return mapPages(size, PROT_READ, MAP_PRIVATE, descriptor);
}

std::span<char> allocatePages(std::size_t size)
{
    return mapPages(size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1);
}

void releasePages(std::span<char> pages)
{
    ::munmap(pages.data(), pages.size());
}

void evictMappedPages(std::span<char> pages)
{
    ::madvise(pages.data(), pages.size(), MADV_DONTNEED);
}

void adviseLargePages(std::span<char> pages)
{
    ::madvise(pages.data(), pages.size(), MADV_HUGEPAGE);
}

} // namespace sphygma::platform
