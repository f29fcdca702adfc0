#pragma once

#include <cstddef>
#include <span>

// Virtual memory.
namespace sphygma::platform {

/// Maps the start of a file for reading. The mapping outlives the descriptor. Returns an empty span on failure.
std::span<char> mapFile(int descriptor, std::size_t size);
/// Returns writable pages, or an empty span on failure.
std::span<char> allocatePages(std::size_t size);
/// Releases what `mapFile` or `allocatePages` returned.
void releasePages(std::span<char> pages);

/// Hands the pages of a mapped file back to the system's cache. They are read again when they are next used.
void evictMappedPages(std::span<char> pages);
/// Asks the system to back the memory with large pages. The system may ignore this.
void adviseLargePages(std::span<char> pages);

} // namespace sphygma::platform
