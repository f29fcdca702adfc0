#pragma once

#include <cstddef>

namespace sphygma {

/// Requests huge pages for memory that is about to be filled. With 4 kB pages, page faults take most of the time needed
/// to load a day of samples.
void requestHugePages(void* start, std::size_t bytes);

/// Reserves capacity in an empty vector or string and requests huge pages for it.
template <typename Container>
void reserveWithHugePages(Container& container, std::size_t count)
{
    container.reserve(count);
    requestHugePages(container.data(), count * sizeof(typename Container::value_type));
}

} // namespace sphygma
