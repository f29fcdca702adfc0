#include "device/link/serial_link.h"

#include "device/platform/serial_port.h"

#include <cerrno>

namespace sphygma::device {
namespace {

/// Bytes for a device that has stopped reading are dropped beyond this. Commands are repeated until acknowledged.
constexpr std::size_t mostWaitingBytes = 256;

class SerialLink : public Link, public std::enable_shared_from_this<SerialLink> {
public:
    SerialLink(asio::serial_port port, LinkListener listener) : m_port(std::move(port)), m_listener(std::move(listener))
    {}

    /// An abort may be among the last bytes.
    ~SerialLink() override
    {
        if (!m_waiting.empty()) platform::writeWithoutWaiting(m_port, m_waiting);
    }

    bool isPlayed() override { return platform::isSimulatedPort(m_port); }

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

} // namespace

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
    if (serial.open(port, error)) return std::unexpected(portError(port, error.default_error_condition().value()));
    if (!platform::claimPort(serial)) return std::unexpected(portError(port, EBUSY));
    if (serial.set_option(asio::serial_port::baud_rate(line.baud), error) ||
        serial.set_option(asio::serial_port::flow_control(), error) ||
        serial.set_option(asio::serial_port::stop_bits(), error))
        return fail(ErrorKind::Device, Message::tr("%1 cannot be set to %2 baud.").arg(port).arg(line.baud));
    // A pseudo-terminal has neither a parity nor a DTR line, and refuses both.
    if (line.parity == Parity::Odd)
        std::ignore = serial.set_option(asio::serial_port::parity(asio::serial_port::parity::odd), error);
    platform::assertDtr(serial);

    auto link = std::make_shared<SerialLink>(std::move(serial), std::move(listener));
    link->read();
    return link;
}

} // namespace sphygma::device
