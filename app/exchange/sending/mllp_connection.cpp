#include "app/exchange/formats/hl7.h"
#include "app/exchange/sending/receiver_connection.h"

#include <QNetworkProxy>
#include <QTcpSocket>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

/// Sends HL7 v2 messages over TCP with the Minimal Lower Layer Protocol (MLLP), and waits for each acknowledgement.
class MllpConnection : public ReceiverConnection {
public:
    explicit MllpConnection(QUrl url) : m_url(std::move(url)) {}
    ~MllpConnection() override { closeSocket(); }
    MllpConnection(const MllpConnection&) = delete;
    MllpConnection& operator=(const MllpConnection&) = delete;

    void post(const OutboundMessage& message, Done done) override
    {
        m_message = message;
        m_done = std::move(done);
        m_suspectedFailure.reset();
        m_reused = m_socket != nullptr;
        if (m_reused)
            write();
        else
            openSocket();
    }

    std::optional<DeliveryFailure> suspectedFailure() const override { return m_suspectedFailure; }

private:
    void openSocket()
    {
        m_socket = new QTcpSocket(this);
        m_socket->setProxy(QNetworkProxy::NoProxy);
        connect(m_socket, &QTcpSocket::connected, this, &MllpConnection::write);
        connect(m_socket, &QTcpSocket::readyRead, this, &MllpConnection::read);
        connect(m_socket, &QTcpSocket::errorOccurred, this, &MllpConnection::handleSocketError);
        m_socket->connectToHost(m_url.host(), static_cast<quint16>(m_url.port()));
    }

    void closeSocket()
    {
        if (m_socket == nullptr) return;
        m_socket->disconnect(this);
        std::exchange(m_socket, nullptr)->deleteLater();
        m_received.clear();
    }

    void write() { m_socket->write('\x0B' + m_message.body + "\x1C\r"); }

    void read()
    {
        m_received += m_socket->read(maxResponseBytes);
        while (const auto frame = takeMllpFrame(m_received))
            if (m_done) handleFrame(*frame);
        if (m_received.size() < maxResponseBytes) return;
        closeSocket();
        finish(DeliveryFailure{DeliveryError::InvalidResponse, u"MLLP"_s});
    }

    /// A late acknowledgement of an earlier message may arrive first, so this keeps waiting for the one with the
    /// matching ID.
    void handleFrame(std::string_view frame)
    {
        const auto ack = parseAcknowledgement(frame);
        if (!ack)
            m_suspectedFailure = {DeliveryError::InvalidResponse, u"MSA"_s};
        else if (ack->messageId == m_message.messageId && ack->isAccepted && ack->isCommitAcknowledgement &&
                 requestsApplicationAcknowledgement(m_message.body))
            m_suspectedFailure = {DeliveryError::NotProcessed, {}};
        else if (ack->messageId == m_message.messageId || (ack->messageId.isEmpty() && !ack->isAccepted))
            finish(ack->isAccepted ? std::nullopt
                                   : std::optional(DeliveryFailure{DeliveryError::Rejected, ack->reason}));
        else
            m_suspectedFailure = {DeliveryError::WrongMessageId, ack->messageId};
    }

    void handleSocketError(QAbstractSocket::SocketError error)
    {
        const DeliveryFailure problem = error == QAbstractSocket::RemoteHostClosedError
                                            ? DeliveryFailure{DeliveryError::ConnectionClosed, {}}
                                            : DeliveryFailure{DeliveryError::Unreachable, m_socket->errorString()};
        closeSocket();
        // Many receivers close the connection after each acknowledgement, so a reused connection is reopened once.
        if (m_done && !m_suspectedFailure && std::exchange(m_reused, false))
            openSocket();
        else
            finish(m_suspectedFailure.value_or(problem));
    }

    void finish(const std::optional<DeliveryFailure>& problem)
    {
        if (m_done) std::exchange(m_done, {})(problem);
    }

    QUrl m_url;
    QTcpSocket* m_socket = nullptr;
    bool m_reused = false;
    QByteArray m_received;
    OutboundMessage m_message;
    Done m_done;
    std::optional<DeliveryFailure> m_suspectedFailure;
};

} // namespace

std::unique_ptr<ReceiverConnection> makeMllpConnection(const ConnectionSettings& settings)
{
    return std::make_unique<MllpConnection>(settings.receiver.url);
}

} // namespace sphygma::exchange
