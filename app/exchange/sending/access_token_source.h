#pragma once

#include "app/exchange/sending/http_client.h"

#include <QDeadlineTimer>

namespace sphygma::exchange {

/// Provides the bearer token for a FHIR server: a fixed one, or one from the OAuth 2 client credentials grant that is
/// renewed before it expires.
class AccessTokenSource {
public:
    /// The token is empty if the server needs none.
    using Done = std::function<void(const std::expected<QByteArray, DeliveryFailure>&)>;

    AccessTokenSource(const ConnectionSettings& settings, HttpClient& http);

    void provide(const Done& done);
    /// Forgets a token that the server has refused, and returns whether a new one can be requested.
    bool renew();

private:
    void discoverTokenUrl(const OAuthClient& client, const Done& done);
    void requestToken(const OAuthClient& client, const Done& done);

    HttpClient& m_http;
    QString m_serverAddress;
    std::optional<OAuthClient> m_client;
    QUrl m_tokenUrl;
    QByteArray m_token;
    QDeadlineTimer m_validity;
};

} // namespace sphygma::exchange
