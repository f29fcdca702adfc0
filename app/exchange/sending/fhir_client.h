#pragma once

#include "app/exchange/sending/access_token_source.h"
#include "app/exchange/sending/http_client.h"

namespace sphygma::exchange {

/// Makes authorised requests to one FHIR server. No callback is invoked after this object is destroyed.
class FhirClient {
public:
    /// A POST request, or a GET request if it has no body.
    struct Request {
        /// The part of the URL that follows the server's base URL.
        QString path;
        QByteArray body;
        QString messageId;
        bool isRetry = false;
    };

    explicit FhirClient(const ConnectionSettings& settings);

    /// If the server refuses the token, the request is repeated once with a new one.
    void send(const Request& request, const HttpClient::Done& done);

private:
    QNetworkRequest makeHttpRequest(const Request& request, const QByteArray& token) const;

    QString m_address;
    HttpClient m_http;
    AccessTokenSource m_tokens;
};

} // namespace sphygma::exchange
