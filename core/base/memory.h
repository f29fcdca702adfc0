#pragma once

#include <cstddef>

namespace sphygma {

/// For memory that is about to be filled. In pages of 4 kB, a day of samples spends most of its time being faulted in.
void askForLargePages(void* start, std::size_t bytes);

/// Likewise, for an empty vector or string.
template <typename Container>
void reserveToFill(Container& container, std::size_t count)
{
    container.reserve(count);
    askForLargePages(container.data(), count * sizeof(typename Container::value_type));
}

} // namespace sphygma
