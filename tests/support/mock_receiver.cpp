#include "tests/support/mock_receiver.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QRegularExpression>
#include <QSslKey>
#include <QSslServer>
#include <QTimer>

namespace sphygma::test {
namespace {

std::unique_ptr<QTcpServer> makeSelfSignedTlsServer(const ScratchFolder& scratch)
{
    QProcess openssl;
    openssl.setWorkingDirectory((scratch / "").c_str());
    openssl.startCommand("openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj "
                         "/CN=ward -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out certificate.pem");
    openssl.waitForFinished(-1);
    QSslConfiguration security;
    security.setLocalCertificate(QSslCertificate(scratch.read("certificate.pem").c_str()));
    security.setPrivateKey(QSslKey(scratch.read("key.pem").c_str(), QSsl::Ec));
    security.setPeerVerifyMode(QSslSocket::VerifyNone);
    auto server = std::make_unique<QSslServer>();
    server->setSslConfiguration(security);
    return server;
}

} // namespace

MockReceiver::MockReceiver(Transport transport)
    : m_transport(transport),
      m_server(transport == Transport::Mllp ? std::make_unique<QTcpServer>() : makeSelfSignedTlsServer(m_scratch))
{
    if (!m_server->listen(QHostAddress::LocalHost)) throw std::runtime_error("no port");
    connect(m_server.get(), &QTcpServer::pendingConnectionAvailable, this, [this] {
        QTcpSocket* socket = m_server->nextPendingConnection();
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        const auto read = [this, socket, bytes = std::make_shared<QByteArray>()] {
            *bytes += socket->readAll();
            if (m_transport == Transport::Mllp)
                serveMllp(*socket, *bytes);
            else
                serveHttp(*socket, *bytes);
        };
        connect(socket, &QTcpSocket::readyRead, this, read);
        read();
    });
}

QString MockReceiver::address() const
{
    return QString(m_transport == Transport::Mllp ? "mllp://127.0.0.1:%1" : "https://127.0.0.1:%1/fhir")
        .arg(m_server->serverPort());
}

void MockReceiver::serveMllp(QTcpSocket& socket, QByteArray& bytes)
{
    if (!bytes.startsWith('\x0B') || !bytes.endsWith("\x1C\r")) return;
    received.push_back(std::exchange(bytes, {}).mid(1).chopped(2));
    const QByteArray id =
        behavior == Behavior::SendsUnrelatedReply ? "OTHER" : hl7Field(received.back(), "MSH", 10).c_str();
    const auto acknowledge = [](const QByteArray& verdict) -> QByteArray {
        return "\x0BMSH|^~\\&|WARD||||20261102100000||ACK^R01^ACK|1|P|2.6\rMSA|" + verdict + "\r\x1C\r";
    };
    QByteArray answer =
        acknowledge(behavior == Behavior::Rejects ? "AR|" + id + "|Unknown patient \\T\\ ward" : "AA|" + id);
    if (behavior == Behavior::CommitsThenFails)
        answer = acknowledge("CA|" + id) + acknowledge("AE|" + id + "|No such ward");
    if (behavior == Behavior::AcceptsBytewise)
        writeBytewise(socket, answer);
    else if (behavior != Behavior::Silent)
        socket.write(answer);
    if (behavior == Behavior::AcceptsAndDisconnects) socket.disconnectFromHost();
}

void MockReceiver::writeBytewise(QTcpSocket& socket, const QByteArray& bytes)
{
    socket.write(bytes.left(1));
    socket.flush();
    if (bytes.size() > 1)
        QTimer::singleShot(0, &socket, [this, &socket, bytes] { writeBytewise(socket, bytes.mid(1)); });
}

void MockReceiver::serveHttp(QTcpSocket& socket, QByteArray& bytes)
{
    const qsizetype start = bytes.indexOf("\r\n\r\n") + 4;
    const int length = QRegularExpression(R"((?i)content-length: (\d+))").match(bytes).captured(1).toInt();
    if (start < 4 || bytes.size() < start + length) return;
    if (bytes.startsWith("GET")) {
        bytes.clear();
        socket.write("HTTP/1.1 200 OK\r\nContent-Length: " + QByteArray::number(searchResult.size()) + "\r\n\r\n" +
                     searchResult);
        return;
    }
    received.push_back(std::exchange(bytes, {}));
    const qsizetype entries = QJsonDocument::fromJson(received.back().mid(start))["entry"].toArray().size();
    QByteArray status = "200 OK";
    QByteArray body = R"({"resourceType": "Bundle", "type": "transaction-response", "entry": [)" +
                      QByteArrayList(entries, R"({"response": {"status": "201 Created"}})").join(',') + "]}";
    if (behavior == Behavior::SendsUnrelatedReply) body = "<html>Please sign in</html>";
    if (behavior == Behavior::Redirects) status = "307 Elsewhere\r\nLocation: " + address().toLatin1() + "/other";
    if (behavior == Behavior::Throttles) status = "429 Too Many Requests\r\nRetry-After: 120";
    if (behavior == Behavior::Rejects) {
        status = "422 Unprocessable";
        body = R"({"resourceType": "OperationOutcome", "issue": [{"diagnostics": "Unknown patient"}]})";
    }
    if (behavior != Behavior::Silent)
        socket.write("HTTP/1.1 " + status + "\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" +
                     body);
}

std::string hl7Field(const QByteArray& message, const char* segment, int number)
{
    for (const QByteArray& line : message.split('\r'))
        if (line.startsWith(segment))
            return line.split('|').value(line.startsWith("MSH") ? number - 1 : number).toStdString();
    return {};
}

} // namespace sphygma::test
