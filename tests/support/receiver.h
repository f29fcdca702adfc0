#pragma once

#include "tests/support/files.h"

#include <QTcpServer>

namespace sphygma::test {

/// A health record on a free port of this computer. It needs the test's event loop.
class Receiver : public QObject {
public:
    enum class Speech : std::uint8_t { Mllp, Https };
    enum class Mood : std::uint8_t {
        Accepts,
        AcceptsBytewise,
        AcceptsAndHangsUp,
        Silent,
        Rejects,
        AnswersAnother,
        Redirects
    };

    explicit Receiver(Speech speech = Speech::Mllp);

    QString address() const;
    /// The certificate that it has signed itself.
    std::filesystem::path certificate() const { return m_scratch / "certificate.pem"; }

    Mood mood = Mood::Accepts;
    /// An HL7 message, or an HTTP request with its head.
    std::vector<QByteArray> received;

private:
    void serveMllp(QTcpSocket& socket, QByteArray& bytes);
    void serveHttp(QTcpSocket& socket, QByteArray& bytes);
    void dribble(QTcpSocket& socket, const QByteArray& bytes);

    Speech m_speech;
    Scratch m_scratch;
    std::unique_ptr<QTcpServer> m_server;
};

/// A field of the first such segment, by HL7's numbers.
std::string hl7Field(const QByteArray& message, const char* segment, int number);

} // namespace sphygma::test
