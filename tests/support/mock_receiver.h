#pragma once

#include "tests/support/files.h"

#include <QTcpServer>

namespace sphygma::test {

/// A mock health record system that receives HL7 or FHIR messages on a free local port. It needs the test's event loop.
class MockReceiver : public QObject {
public:
    enum class Transport : std::uint8_t { Mllp, Https };
    enum class Behavior : std::uint8_t {
        Accepts,
        AcceptsBytewise,
        AcceptsAndDisconnects,
        Silent,
        Rejects,
        SendsUnrelatedReply,
        Redirects,
        /// HL7: it sends a commit acknowledgement, and then an application error.
        CommitsThenFails,
        /// HTTP: status 429, with a Retry-After of two minutes.
        Throttles
    };

    explicit MockReceiver(Transport transport = Transport::Mllp);

    QString address() const;
    /// Returns the path of the server's self-signed certificate.
    std::filesystem::path certificate() const { return m_scratch / "certificate.pem"; }

    Behavior behavior = Behavior::Accepts;
    /// Each entry is an HL7 message, or an HTTP POST request with its headers.
    std::vector<QByteArray> received;
    /// The body of the answer to every HTTP GET request.
    QByteArray searchResult = "{}";

private:
    void serveMllp(QTcpSocket& socket, QByteArray& bytes);
    void serveHttp(QTcpSocket& socket, QByteArray& bytes);
    void writeBytewise(QTcpSocket& socket, const QByteArray& bytes);

    Transport m_transport;
    ScratchFolder m_scratch;
    std::unique_ptr<QTcpServer> m_server;
};

/// Returns a field of the first segment with this name, using HL7's field numbers.
std::string hl7Field(const QByteArray& message, const char* segment, int number);

} // namespace sphygma::test
