#include "core/base/memory.h"

#include "core/platform/pages.h"

#include <memory>

namespace sphygma {

void requestHugePages(void* start, std::size_t bytes)
{
    constexpr std::size_t largePage = std::size_t{2} << 20U;
    if (bytes >= 8 * largePage && std::align(largePage, largePage, start, bytes) != nullptr)
        platform::adviseLargePages({static_cast<char*>(start), bytes / largePage * largePage});
}

} // namespace sphygma
