#include "tests/support/fake_serial_port.h"

#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <unistd.h>

#include <array>
#include <stdexcept>
#include <utility>

namespace sphygma::test {

FakeSerialPort::FakeSerialPort()
{
    termios raw{};
    ::cfmakeraw(&raw);
    std::array<char, 256> name{};
    if (::openpty(&m_master, &m_slave, name.data(), &raw, nullptr) != 0) throw std::runtime_error("no pseudo-terminal");
    ::fcntl(m_master, F_SETFL, O_NONBLOCK);
    for (const int end : {m_master, m_slave})
        ::fcntl(end, F_SETFD, FD_CLOEXEC);
    m_port = name.data();
}

FakeSerialPort::~FakeSerialPort()
{
    unplug();
}

void FakeSerialPort::print(std::string_view text) const
{
    constexpr int timeoutMs = 20'000;
    for (pollfd room{m_master, POLLOUT, 0}; !text.empty() && ::poll(&room, 1, timeoutMs) > 0;)
        if (const auto written = ::write(m_master, text.data(), text.size()); written > 0)
            text.remove_prefix(static_cast<std::size_t>(written));
}

std::string FakeSerialPort::received() const
{
    std::array<char, 4096> bytes{};
    const auto size = ::read(m_master, bytes.data(), bytes.size());
    return {bytes.data(), size > 0 ? static_cast<std::size_t>(size) : 0};
}

void FakeSerialPort::unplug()
{
    for (int* end : {&m_master, &m_slave})
        if (*end >= 0) ::close(std::exchange(*end, -1));
}

} // namespace sphygma::test
