#include "core/base/memory.h"

#include <sys/mman.h>

#include <memory>

namespace sphygma {

void askForLargePages(void* start, std::size_t bytes)
{
    constexpr std::size_t largePage = std::size_t{2} << 20U;
    if (bytes >= 8 * largePage && std::align(largePage, largePage, start, bytes) != nullptr)
        ::madvise(start, bytes / largePage * largePage, MADV_HUGEPAGE);
}

} // namespace sphygma
