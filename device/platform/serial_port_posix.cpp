#include "device/platform/serial_port.h"
#include "device/platform/simulator_lock_posix.h"

#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <tuple>

namespace sphygma::platform {

bool claimPort(boost::asio::serial_port& port)
{
    // A child process, such as the alarm program, must not keep the port open.
    ::fcntl(port.native_handle(), F_SETFD, FD_CLOEXEC);
    // Other programs lock a port with either TIOCEXCL or flock, so both are checked.
    int exclusive = 0;
    ::ioctl(port.native_handle(), TIOCGEXCL, &exclusive);
    return exclusive == 0 && ::flock(port.native_handle(), LOCK_EX | LOCK_NB) == 0;
}

void assertDtr(boost::asio::serial_port& port)
{
    const int dtr = TIOCM_DTR;
    ::ioctl(port.native_handle(), TIOCMBIS, &dtr);
}

void writeWithoutWaiting(boost::asio::serial_port& port, std::span<const std::uint8_t> bytes)
{
    std::ignore = ::write(port.native_handle(), bytes.data(), bytes.size());
}

bool isSimulatedPort(boost::asio::serial_port& port)
{
    auto lock = simulatorLock();
    return ::fcntl(port.native_handle(), F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK &&
           lock.l_start == simulatorLock().l_start;
}

} // namespace sphygma::platform
