#pragma once

#include <fcntl.h>

namespace sphygma::platform {

/// Returns the byte-range lock that marks a pseudo-terminal as a simulator's. No other program locks this offset.
inline auto simulatorLock()
{
    struct flock lock{};
    lock.l_type = F_WRLCK;
    lock.l_start = 0x53706879;
    lock.l_len = 1;
    return lock;
}

} // namespace sphygma::platform
