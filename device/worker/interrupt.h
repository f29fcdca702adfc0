#pragma once

#include <atomic>

namespace sphygma::device {

/// Makes Ctrl-C, SIGTERM and SIGHUP set the returned flag instead of ending the program, so that it can vent the cuff
/// before it exits.
const std::atomic<bool>& watchForInterrupts();

} // namespace sphygma::device
