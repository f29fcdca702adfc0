#pragma once

namespace sphygma::platform {

/// Lets one file's memory serve the next, instead of going back to the system and being faulted in anew.
void retainFreedMemory();

} // namespace sphygma::platform
