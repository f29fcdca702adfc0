#include "app/exchange/sending/http_client.h"

#include "app/exchange/sending/receiver_connection.h"

#include <QNetworkProxy>
#include <QNetworkReply>

namespace sphygma::exchange {
namespace {

HttpResult toHttpResult(QNetworkReply& reply)
{
    HttpResponse response{reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt(),
                          reply.isOpen() ? reply.readAll() : QByteArray()};
    const int status = response.status;
    if (status == 0 && reply.error() == QNetworkReply::RemoteHostClosedError)
        return std::unexpected(DeliveryFailure{DeliveryError::ConnectionClosed, {}});
    if (status == 0)
        return std::unexpected(DeliveryFailure{reply.error() == QNetworkReply::SslHandshakeFailedError
                                                   ? DeliveryError::Untrusted
                                                   : DeliveryError::Unreachable,
                                               reply.errorString()});
    // A status of 500 or 501 concerns this request, and not the server as a whole.
    if (status / 100 != 3 && status != 429 && status <= 501) return response;
    const QByteArray retryAfter = status / 100 == 3 ? QByteArray() : reply.rawHeader("Retry-After");
    return std::unexpected(DeliveryFailure{retryAfter.isEmpty() ? DeliveryError::Unreachable : DeliveryError::Deferred,
                                           response.describe({}), retryAfter});
}

} // namespace

QString HttpResponse::describe(const QString& explanation) const
{
    return QStringLiteral("HTTP %1").arg(status) +
           (explanation.isEmpty() ? explanation : QStringLiteral(": ") + explanation);
}

HttpClient::HttpClient(const QByteArray& caCertificates)
{
    m_network.setProxy(QNetworkProxy::NoProxy);
    m_network.setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
    m_template.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
    if (caCertificates.isEmpty()) return;
    QSslConfiguration security = QSslConfiguration::defaultConfiguration();
    security.setCaCertificates(QSslCertificate::fromData(caCertificates));
    m_template.setSslConfiguration(security);
}

QNetworkRequest HttpClient::makeRequest(const QUrl& url) const
{
    QNetworkRequest request = m_template;
    request.setUrl(url);
    return request;
}

void HttpClient::get(const QNetworkRequest& request, Done done)
{
    awaitResponse(m_network.get(request), std::move(done));
}

void HttpClient::post(const QNetworkRequest& request, const QByteArray& body, Done done)
{
    awaitResponse(m_network.post(request, body), std::move(done));
}

void HttpClient::awaitResponse(QNetworkReply* reply, Done done)
{
    // A server repeats the resources in its response, and one of them may be a report.
    constexpr qint64 maxHttpResponseBytes = 32 * qint64{maxResponseBytes};
    QObject::connect(reply, &QNetworkReply::readyRead, &m_network, [reply] {
        if (reply->bytesAvailable() > maxHttpResponseBytes) reply->abort();
    });
    QObject::connect(reply, &QNetworkReply::finished, &m_listener, [reply, done = std::move(done)] {
        reply->deleteLater();
        done(toHttpResult(*reply));
    });
}

} // namespace sphygma::exchange
