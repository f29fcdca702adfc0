#pragma once

#include <atomic>

namespace sphygma::device {

/// From now on Ctrl-C, SIGTERM and a closed terminal set this flag instead of ending the program, which can then
/// vent the cuff before it goes.
const std::atomic<bool>& watchForInterrupts();

} // namespace sphygma::device
