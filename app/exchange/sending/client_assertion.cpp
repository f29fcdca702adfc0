#include "app/exchange/sending/client_assertion.h"

#include <QSslKey>
#include <QUuid>

#include <jwt/jwt.hpp>

namespace sphygma::exchange {

std::optional<QByteArray> signClientAssertion(const OAuthClient& client, const QUrl& tokenUrl, const QDateTime& now)
{
    // The limit is five minutes. This leaves a margin for the server's clock in both directions.
    constexpr qint64 lifetimeS = 240;
    constexpr int p384Bits = 384;
    const bool isRsa = !QSslKey(client.privateKey, QSsl::Rsa).isNull();
    if (!isRsa && QSslKey(client.privateKey, QSsl::Ec).length() != p384Bits) return std::nullopt;

    const std::string key = client.privateKey.toStdString();
    jwt::jwt_object token{jwt::params::algorithm(isRsa ? jwt::algorithm::RS384 : jwt::algorithm::ES384),
                          jwt::params::secret(key)};
    token.header().add_header("kid", client.keyId.toStdString());
    token.add_claim("iss", client.id.toStdString())
        .add_claim("sub", client.id.toStdString())
        .add_claim("aud", tokenUrl.toString(QUrl::FullyEncoded).toStdString())
        .add_claim("exp", now.toSecsSinceEpoch() + lifetimeS)
        .add_claim("jti", QUuid::createUuid().toString(QUuid::Id128).toStdString());
    std::error_code error;
    const std::string signedToken = token.signature(error);
    return error ? std::nullopt : std::optional(QByteArray::fromStdString(signedToken));
}

} // namespace sphygma::exchange
