#include "device/link/serial_link.h"

#include "device/link/asio.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>

namespace sphygma::device {
namespace {

/// Bytes for a device that has stopped reading are dropped beyond this. Commands are repeated until acknowledged.
constexpr std::size_t mostWaitingBytes = 256;

/// A lock on a byte that no other program has a use for.
auto playersLock()
{
    struct flock lock{};
    lock.l_type = F_WRLCK;
    lock.l_start = 0x53706879;
    lock.l_len = 1;
    return lock;
}

class SerialLink : public Link, public std::enable_shared_from_this<SerialLink> {
public:
    SerialLink(asio::serial_port port, LinkListener listener) : m_port(std::move(port)), m_listener(std::move(listener))
    {}

    /// An abort may be among the last bytes.
    ~SerialLink() override
    {
        if (!m_waiting.empty()) std::ignore = ::write(m_port.native_handle(), m_waiting.data(), m_waiting.size());
    }

    bool isPlayed() override
    {
        auto lock = playersLock();
        return ::fcntl(m_port.native_handle(), F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK &&
               lock.l_start == playersLock().l_start;
    }

    void send(wire::ByteView bytes) override
    {
        if (m_waiting.size() < mostWaitingBytes) m_waiting.insert(m_waiting.end(), bytes.begin(), bytes.end());
        if (m_writing->empty()) write();
    }

    void read()
    {
        m_port.async_read_some(asio::buffer(*m_reading),
                               [weak = weak_from_this(), buffer = m_reading](AsioError error, std::size_t size) {
                                   const auto self = weak.lock();
                                   if (!self) return;
                                   if (error) {
                                       self->m_listener.closed();
                                       return;
                                   }
                                   self->m_listener.received({buffer->data(), size});
                                   self->read();
                               });
    }

private:
    void write()
    {
        m_writing->swap(m_waiting);
        if (m_writing->empty()) return;
        // A port that has failed says so to the reader too.
        asio::async_write(m_port, asio::buffer(*m_writing),
                          [weak = weak_from_this(), buffer = m_writing](AsioError, std::size_t) {
                              buffer->clear();
                              if (const auto self = weak.lock()) self->write();
                          });
    }

    using Buffer = std::vector<std::uint8_t>;

    asio::serial_port m_port;
    LinkListener m_listener;
    // The handlers share these two, since they may outlive the link.
    std::shared_ptr<Buffer> m_reading = std::make_shared<Buffer>(4096);
    std::shared_ptr<Buffer> m_writing = std::make_shared<Buffer>();
    Buffer m_waiting;
};

/// Other programs claim a port with either of these.
bool claim(int descriptor)
{
    int exclusive = 0;
    ::ioctl(descriptor, TIOCGEXCL, &exclusive);
    return exclusive == 0 && ::flock(descriptor, LOCK_EX | LOCK_NB) == 0;
}

} // namespace

void markAsPlayed(int descriptor)
{
    auto lock = playersLock();
    ::fcntl(descriptor, F_OFD_SETLK, &lock);
}

Error portError(const std::string& port, int code)
{
    switch (code) {
    case ENOENT:
    case ENODEV:
    case ENXIO:
        return {ErrorKind::Device,
                Message::tr("There is no port %1. Plug the device in, or choose one of the ports that are there.")
                    .arg(port)};
    case EACCES:
    case EPERM:
        return {ErrorKind::Device,
                Message::tr(
                    "You have no permission to use %1. Run \"sudo adduser $USER dialout\", then log out and in again.")
                    .arg(port)};
    case EBUSY:
        return {ErrorKind::Device,
                Message::tr(
                    "%1 is busy: another program has it open. Close that program; \"fuser -v\" with the port names it.")
                    .arg(port)};
    case ENOTTY:
        return {ErrorKind::Device,
                Message::tr("%1 is not a serial port. To play a file, use replay: in front of its name.").arg(port)};
    default: return {ErrorKind::Device, Message::tr("%1 cannot be opened (%2).").arg(port).arg(systemReasonOf(code))};
    }
}

Result<std::shared_ptr<Link>> openSerialLink(EventLoop& loop, const std::string& port, SerialLine line,
                                             LinkListener listener)
{
    asio::serial_port serial(loop);
    AsioError error;
    if (serial.open(port, error)) return std::unexpected(portError(port, error.value()));
    if (!claim(serial.native_handle())) return std::unexpected(portError(port, EBUSY));
    if (serial.set_option(asio::serial_port::baud_rate(line.baud), error) ||
        serial.set_option(asio::serial_port::flow_control(), error) ||
        serial.set_option(asio::serial_port::stop_bits(), error))
        return fail(ErrorKind::Device, Message::tr("%1 cannot be set to %2 baud.").arg(port).arg(line.baud));
    // A pseudo-terminal has neither a parity nor a DTR line, and refuses both.
    if (line.parity == Parity::Odd)
        std::ignore = serial.set_option(asio::serial_port::parity(asio::serial_port::parity::odd), error);
    const int dtr = TIOCM_DTR;
    ::ioctl(serial.native_handle(), TIOCMBIS, &dtr);

    auto link = std::make_shared<SerialLink>(std::move(serial), std::move(listener));
    link->read();
    return link;
}

} // namespace sphygma::device
