#pragma once

#include "app/exchange/sending/connection_settings.h"
#include "app/exchange/sending/outbound_message.h"

#include <QNetworkAccessManager>

namespace sphygma::exchange {

/// A complete HTTP response.
struct HttpResponse {
    int status = 0;
    QByteArray body;

    bool isSuccess() const { return status / 100 == 2; }
    /// Returns a text such as "HTTP 422: Unknown patient".
    QString describe(const QString& explanation) const;
};

/// A failure here means that the server cannot serve any request at the moment.
using HttpResult = std::expected<HttpResponse, DeliveryFailure>;

/// Makes HTTP requests that go only to the address given: without a proxy, and without following redirects.
class HttpClient {
public:
    using Done = std::function<void(const HttpResult&)>;

    explicit HttpClient(const QByteArray& caCertificates);

    QNetworkRequest makeRequest(const QUrl& url) const;
    /// Neither calls `done` if this object is destroyed first.
    void get(const QNetworkRequest& request, Done done);
    void post(const QNetworkRequest& request, const QByteArray& body, Done done);

private:
    void awaitResponse(QNetworkReply* reply, Done done);

    QNetworkRequest m_template;
    QNetworkAccessManager m_network;
    /// The context object for reply signals. It is destroyed first, so that a reply aborted during destruction does not
    /// invoke the callback.
    QObject m_listener;
};

} // namespace sphygma::exchange
