#include "device/platform/asio.h"
#include "device/platform/pseudo_terminal.h"
#include "device/platform/simulator_lock_posix.h"

#include <boost/asio/posix/stream_descriptor.hpp>
#include <pty.h>

#include <array>

namespace sphygma::platform {
namespace {

/// A pseudo-terminal made with `openpty`, and marked as a simulator's by a byte-range lock.
class PosixPseudoTerminal : public PseudoTerminal {
public:
    PosixPseudoTerminal(int master, int slave, std::string name)
        : m_master(m_context, master), m_slave(m_context, slave), m_name(std::move(name))
    {
        m_master.non_blocking(true);
        auto lock = simulatorLock();
        ::fcntl(slave, F_OFD_SETLK, &lock);
    }

    std::string portName() const override { return m_name; }

    std::size_t read(std::span<std::uint8_t> buffer) override
    {
        boost::system::error_code ignored;
        return m_master.read_some(boost::asio::buffer(buffer.data(), buffer.size()), ignored);
    }

    void write(std::span<const std::uint8_t> bytes) override
    {
        boost::system::error_code ignored;
        m_master.write_some(boost::asio::buffer(bytes.data(), bytes.size()), ignored);
    }

    void unplug() override { m_master.close(); }

private:
    boost::asio::io_context m_context;
    boost::asio::posix::stream_descriptor m_master;
    /// The slave end is kept open, so that hosts can connect and disconnect without causing an error at the master.
    boost::asio::posix::stream_descriptor m_slave;
    std::string m_name;
};

} // namespace

Result<std::unique_ptr<PseudoTerminal>> openPseudoTerminal()
{
    termios raw{};
    ::cfmakeraw(&raw);
    int master = -1;
    int slave = -1;
    std::array<char, 256> name{};
    if (::openpty(&master, &slave, name.data(), &raw, nullptr) != 0)
        return fail(ErrorKind::Device, Message::tr("No pseudo-terminal is available (%1).").arg(describeErrno(errno)));
    return std::make_unique<PosixPseudoTerminal>(master, slave, name.data());
}

} // namespace sphygma::platform
