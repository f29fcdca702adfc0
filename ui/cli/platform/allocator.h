#pragma once

namespace sphygma::platform {

/// Makes the allocator keep freed memory for the next file, instead of returning it to the system and page-faulting it
/// in again.
void retainFreedMemory();

} // namespace sphygma::platform
