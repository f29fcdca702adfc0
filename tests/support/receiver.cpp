#include "tests/support/receiver.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QRegularExpression>
#include <QSslKey>
#include <QSslServer>
#include <QTimer>

namespace sphygma::test {
namespace {

std::unique_ptr<QTcpServer> secureServerIn(const Scratch& scratch)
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

Receiver::Receiver(Speech speech)
    : m_speech(speech), m_server(speech == Speech::Mllp ? std::make_unique<QTcpServer>() : secureServerIn(m_scratch))
{
    if (!m_server->listen(QHostAddress::LocalHost)) throw std::runtime_error("no port");
    connect(m_server.get(), &QTcpServer::pendingConnectionAvailable, this, [this] {
        QTcpSocket* socket = m_server->nextPendingConnection();
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        const auto read = [this, socket, bytes = std::make_shared<QByteArray>()] {
            *bytes += socket->readAll();
            if (m_speech == Speech::Mllp)
                serveMllp(*socket, *bytes);
            else
                serveHttp(*socket, *bytes);
        };
        connect(socket, &QTcpSocket::readyRead, this, read);
        read();
    });
}

QString Receiver::address() const
{
    return QString(m_speech == Speech::Mllp ? "mllp://127.0.0.1:%1" : "https://127.0.0.1:%1/fhir")
        .arg(m_server->serverPort());
}

void Receiver::serveMllp(QTcpSocket& socket, QByteArray& bytes)
{
    if (!bytes.startsWith('\x0B') || !bytes.endsWith("\x1C\r")) return;
    received.push_back(std::exchange(bytes, {}).mid(1).chopped(2));
    const QByteArray id = mood == Mood::AnswersAnother ? "OTHER" : hl7Field(received.back(), "MSH", 10).c_str();
    const QByteArray verdict = mood == Mood::Rejects ? "AR|" + id + "|Unknown patient \\T\\ ward" : "AA|" + id;
    const QByteArray answer = "\x0BMSH|^~\\&|WARD||||20261102100000||ACK^R01^ACK|1|P|2.6\rMSA|" + verdict + "\r\x1C\r";
    if (mood == Mood::AcceptsBytewise)
        dribble(socket, answer);
    else if (mood != Mood::Silent)
        socket.write(answer);
    if (mood == Mood::AcceptsAndHangsUp) socket.disconnectFromHost();
}

void Receiver::dribble(QTcpSocket& socket, const QByteArray& bytes)
{
    socket.write(bytes.left(1));
    socket.flush();
    if (bytes.size() > 1) QTimer::singleShot(0, &socket, [this, &socket, bytes] { dribble(socket, bytes.mid(1)); });
}

void Receiver::serveHttp(QTcpSocket& socket, QByteArray& bytes)
{
    const qsizetype start = bytes.indexOf("\r\n\r\n") + 4;
    const int length = QRegularExpression(R"((?i)content-length: (\d+))").match(bytes).captured(1).toInt();
    if (start < 4 || bytes.size() < start + length) return;
    received.push_back(std::exchange(bytes, {}));
    const qsizetype entries = QJsonDocument::fromJson(received.back().mid(start))["entry"].toArray().size();
    QByteArray status = "200 OK";
    QByteArray body = R"({"resourceType": "Bundle", "type": "transaction-response", "entry": [)" +
                      QByteArrayList(entries, R"({"response": {"status": "201 Created"}})").join(',') + "]}";
    if (mood == Mood::AnswersAnother) body = "<html>Please sign in</html>";
    if (mood == Mood::Redirects) status = "307 Elsewhere\r\nLocation: " + address().toLatin1() + "/other";
    if (mood == Mood::Rejects) {
        status = "422 Unprocessable";
        body = R"({"resourceType": "OperationOutcome", "issue": [{"diagnostics": "Unknown patient"}]})";
    }
    if (mood != Mood::Silent)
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
