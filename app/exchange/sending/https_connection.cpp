#include "app/exchange/formats/fhir.h"
#include "app/exchange/sending/receiver_connection.h"
#include "app/records/store/location.h"
#include "core/base/files.h"

#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

std::optional<DeliveryFailure> classifyHttpReply(QNetworkReply& reply, const QByteArray& sent)
{
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (status == 0)
        return DeliveryFailure{reply.error() == QNetworkReply::SslHandshakeFailedError ? DeliveryError::Untrusted
                                                                                       : DeliveryError::Unreachable,
                               reply.errorString()};
    const auto serverError = findFhirError(reply.isOpen() ? reply.readAll() : QByteArray(), sent);
    const bool success = status / 100 == 2;
    if (success && !serverError) return std::nullopt;
    const QString errorText = serverError.value_or(QString());
    const QString detail = u"HTTP %1"_s.arg(status) + (errorText.isEmpty() ? errorText : u": "_s + errorText);
    if (status == 401 || status == 403) return DeliveryFailure{DeliveryError::Unauthorised, detail};
    if (status / 100 == 3 || status == 429 || status > 500) return DeliveryFailure{DeliveryError::Unreachable, detail};
    return DeliveryFailure{success && errorText.isEmpty() ? DeliveryError::InvalidResponse : DeliveryError::Rejected,
                           detail};
}

/// Posts FHIR transactions to a server over HTTPS.
class HttpsConnection : public ReceiverConnection {
public:
    explicit HttpsConnection(const ConnectionSettings& settings) : m_request(settings.receiver.url)
    {
        // Proxies and redirects are disabled, so that data goes only to the address that the user configured.
        m_network.setProxy(QNetworkProxy::NoProxy);
        m_network.setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
        m_request.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
        m_request.setRawHeader("Content-Type", "application/fhir+json; charset=utf-8");
        m_request.setRawHeader("Accept", "application/fhir+json");
        m_request.setRawHeader("Prefer", "return=minimal");
        if (!settings.token.isEmpty()) m_request.setRawHeader("Authorization", "Bearer " + settings.token);
        if (settings.caCertificates.isEmpty()) return;
        QSslConfiguration security = QSslConfiguration::defaultConfiguration();
        security.setCaCertificates(QSslCertificate::fromData(settings.caCertificates));
        m_request.setSslConfiguration(security);
    }

    void post(const OutboundMessage& message, Done done) override
    {
        m_request.setRawHeader("X-Request-Id", message.messageId.toLatin1());
        QNetworkReply* reply = m_network.post(m_request, message.body);
        connect(reply, &QNetworkReply::readyRead, &m_network, [reply] {
            if (reply->bytesAvailable() > maxResponseBytes) reply->abort();
        });
        connect(reply, &QNetworkReply::finished, &m_listener, [reply, sent = message.body, done = std::move(done)] {
            reply->deleteLater();
            done(classifyHttpReply(*reply, sent));
        });
    }

    std::optional<DeliveryFailure> suspectedFailure() const override { return std::nullopt; }

private:
    QNetworkRequest m_request;
    QNetworkAccessManager m_network;
    /// The context object for reply signals. It is destroyed first, so that a reply aborted during destruction does not
    /// invoke the callback.
    QObject m_listener;
};

QByteArray readCredentialFile(const QString& file)
{
    if (file.isEmpty()) return {};
    return QByteArray::fromStdString(records::unwrap(readFile(records::toPath(file), std::size_t{1} << 20U))).trimmed();
}

} // namespace

Result<ConnectionSettings> loadConnectionSettings(const records::Receiver& receiver, const QString& tokenFile,
                                                  const QString& caFile)
{
    return records::catchErrors([&] {
        if (receiver.transport == records::Transport::Mllp) return ConnectionSettings{receiver, {}, {}};
        ConnectionSettings settings{receiver, readCredentialFile(tokenFile), readCredentialFile(caFile)};
        const bool oneWord = std::ranges::all_of(settings.token, [](char c) { return c > ' ' && c <= '~'; });
        if (!tokenFile.isEmpty() && (settings.token.isEmpty() || !oneWord))
            records::throwError(
                ErrorKind::Format,
                //: %1 is a file name.
                Message::tr("%1: The file must contain the token and nothing else.").arg(records::verbatim(tokenFile)));
        if (!caFile.isEmpty() && QSslCertificate::fromData(settings.caCertificates).isEmpty())
            records::throwError(
                ErrorKind::Format,
                //: %1 is a file name.
                Message::tr("%1: The file contains no certificate in PEM format.").arg(records::verbatim(caFile)));
        return settings;
    });
}

std::unique_ptr<ReceiverConnection> makeHttpsConnection(const ConnectionSettings& settings)
{
    return std::make_unique<HttpsConnection>(settings);
}

} // namespace sphygma::exchange
