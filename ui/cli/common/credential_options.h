#pragma once

#include "app/records/receiver.h"

#include <array>

namespace sphygma::cli {

/// Describes the command-line option and the JSON key of one text setting.
template <typename Settings>
struct TextSettingOption {
    const char* name;
    const char* key;
    const char* type;
    QString Settings::* member;
    const char* description;
};

/// The options that `send` and `settings` share.
inline constexpr auto credentialOptions = std::to_array<TextSettingOption<records::ReceiverCredentials>>({
    {"token-file", "token_file", "FILE", &records::ReceiverCredentials::tokenFile,
     "The file with the receiver's bearer token"},
    {"ca-file", "ca_file", "FILE", &records::ReceiverCredentials::caCertificateFile,
     "The only CA certificate to trust, as PEM"},
    {"client-id", "client_id", "ID", &records::ReceiverCredentials::clientId, "The OAuth 2 client ID"},
    {"client-secret-file", "client_secret_file", "FILE", &records::ReceiverCredentials::clientSecretFile,
     "The file with the client's secret"},
    {"key-file", "key_file", "FILE", &records::ReceiverCredentials::privateKeyFile,
     "The client's RSA or P-384 private key for SMART Backend Services, as PEM"},
    {"key-id", "key_id", "ID", &records::ReceiverCredentials::keyId, "The ID under which the server knows that key"},
    {"token-url", "token_url", "URL", &records::ReceiverCredentials::tokenUrl,
     "The token endpoint. Default: from the server's SMART configuration"},
    {"scope", "scope", "TEXT", &records::ReceiverCredentials::scope, "The OAuth 2 scopes to request"},
});

} // namespace sphygma::cli
