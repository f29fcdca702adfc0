#include "device/link/serial_link.h"

#include "device/platform/serial_port.h"

#include <cerrno>

namespace sphygma::device {
namespace {

/// If a device stops reading, output beyond this many bytes is dropped. Commands are repeated until acknowledged.
constexpr std::size_t maxPendingOutputBytes = 256;

/// A link over a serial port, with asynchronous reads and writes.
class SerialLink : public Link, public std::enable_shared_from_this<SerialLink> {
public:
    SerialLink(asio::serial_port port, LinkListener listener) : m_port(std::move(port)), m_listener(std::move(listener))
    {}

    /// Flushes the pending bytes, because they may include an abort command.
    ~SerialLink() override
    {
        if (!m_pendingOutput.empty()) platform::writeWithoutWaiting(m_port, m_pendingOutput);
    }

    bool isEmulated() override { return platform::isSimulatedPort(m_port); }

    void send(wire::ByteView bytes) override
    {
        if (m_pendingOutput.size() < maxPendingOutputBytes)
            m_pendingOutput.insert(m_pendingOutput.end(), bytes.begin(), bytes.end());
        if (m_writeBuffer->empty()) write();
    }

    void read()
    {
        m_port.async_read_some(asio::buffer(*m_readBuffer),
                               [weak = weak_from_this(), buffer = m_readBuffer](AsioError error, std::size_t size) {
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
        m_writeBuffer->swap(m_pendingOutput);
        if (m_writeBuffer->empty()) return;
        // Write errors are ignored, because the read handler also reports a failed port.
        asio::async_write(m_port, asio::buffer(*m_writeBuffer),
                          [weak = weak_from_this(), buffer = m_writeBuffer](AsioError, std::size_t) {
                              buffer->clear();
                              if (const auto self = weak.lock()) self->write();
                          });
    }

    using Buffer = std::vector<std::uint8_t>;

    asio::serial_port m_port;
    LinkListener m_listener;
    // These buffers are shared with the completion handlers, which may outlive the link.
    std::shared_ptr<Buffer> m_readBuffer = std::make_shared<Buffer>(4096);
    std::shared_ptr<Buffer> m_writeBuffer = std::make_shared<Buffer>();
    Buffer m_pendingOutput;
};

} // namespace

Error portError(const std::string& port, int code)
{
    switch (code) {
    case ENOENT:
    case ENODEV:
    case ENXIO:
        return {ErrorKind::Device,
                Message::tr("The port %1 does not exist. Plug in the device, or choose an available port.").arg(port)};
    case EACCES:
    case EPERM:
        return {
            ErrorKind::Device,
            Message::tr(
                "You do not have permission to use %1. Run \"sudo adduser $USER dialout\", then log out and in again.")
                .arg(port)};
    case EBUSY:
        return {ErrorKind::Device, Message::tr("%1 is in use by another program. Close that program; \"fuser -v\" "
                                               "followed by the port shows which one it is.")
                                       .arg(port)};
    case ENOTTY:
        return {ErrorKind::Device,
                Message::tr("%1 is not a serial port. To replay a recording, put replay: in front of its file name.")
                    .arg(port)};
    default: return {ErrorKind::Device, Message::tr("%1 cannot be opened (%2).").arg(port).arg(describeErrno(code))};
    }
}

Result<std::shared_ptr<Link>> openSerialLink(EventLoop& loop, const std::string& port, SerialSettings line,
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
