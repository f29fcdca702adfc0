#pragma once

namespace sphygma::platform {

/// From now on Ctrl-C, a request to terminate and a closed terminal call `handler` instead of ending the program.
/// The handler may do no more than set an atomic flag.
void setInterruptHandler(void (*handler)(int));

/// From now on a write to a closed pipe fails instead of ending the program.
void ignoreBrokenPipes();

/// From now on a write beyond the limit on a file's size fails instead of ending the program.
void ignoreFileSizeLimit();

} // namespace sphygma::platform
