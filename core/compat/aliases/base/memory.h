#pragma once

#include "core/base/memory.h"

namespace sphygma {

[[deprecated("Use requestHugePages.")]] inline void askForLargePages(void* start, std::size_t bytes)
{
    requestHugePages(start, bytes);
}

template <typename Container>
[[deprecated("Use reserveWithHugePages.")]] void reserveToFill(Container& container, std::size_t count)
{
    reserveWithHugePages(container, count);
}

} // namespace sphygma
