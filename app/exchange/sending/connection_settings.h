#pragma once

#include "app/records/receiver.h"

#include <chrono>

namespace sphygma::exchange {

/// An OAuth 2 client that obtains its own access tokens, with either a secret or a private key.
struct OAuthClient {
    QString id;
    QByteArray secret;
    /// An RSA or P-384 key in PEM format.
    QByteArray privateKey;
    QString keyId;
    /// If it is empty, it is taken from the server's SMART configuration.
    QUrl tokenUrl;
    QString scope;
};

/// The address, credentials and time-out for connecting to a receiver.
struct ConnectionSettings {
    records::Receiver receiver;
    /// A bearer token that does not expire.
    QByteArray token;
    /// CA certificates in PEM format. If there are any, only they are trusted.
    QByteArray caCertificates;
    std::optional<OAuthClient> client;
    std::chrono::milliseconds timeout{10'000};
};

/// Reads the credentials' files, and checks that they fit together.
Result<ConnectionSettings> loadConnectionSettings(const records::Receiver& receiver,
                                                  const records::ReceiverCredentials& credentials);

/// Whether the text can be sent in an Authorization header.
bool isValidBearerToken(const QByteArray& token);
/// Accepts an https:// URL, or an http:// URL on this computer.
Result<QUrl> parseTokenUrl(const QString& text);

} // namespace sphygma::exchange
