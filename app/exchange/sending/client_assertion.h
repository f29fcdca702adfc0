#pragma once

#include "app/exchange/sending/connection_settings.h"

#include <QDateTime>

namespace sphygma::exchange {

/// Returns the JSON Web Token with which a client identifies itself in SMART Backend Services, signed with RS384 or
/// ES384. Returns nothing if the client's private key suits neither.
std::optional<QByteArray> signClientAssertion(const OAuthClient& client, const QUrl& tokenUrl, const QDateTime& now);

} // namespace sphygma::exchange
