#include "app/exchange/sending/connection_settings.h"

#include "app/exchange/sending/client_assertion.h"
#include "app/records/store/failure.h"
#include "app/records/store/location.h"
#include "core/base/files.h"
#include "core/formats/encoding.h"

#include <QSslCertificate>

namespace sphygma::exchange {
namespace {

/// Returns nothing for an empty file name.
QByteArray readCredentialFile(const QString& file)
{
    if (file.isEmpty()) return {};
    const std::string bytes = records::unwrap(readFile(records::toPath(file), std::size_t{1} << 20U));
    return QByteArray::fromStdString(formats::decodeText(bytes).value_or("")).trimmed();
}

OAuthClient loadOAuthClient(const records::ReceiverCredentials& credentials)
{
    const bool hasKey = !credentials.privateKeyFile.isEmpty();
    if (credentials.clientId.isEmpty() || hasKey != credentials.clientSecretFile.isEmpty() ||
        !credentials.tokenFile.isEmpty())
        records::throwError(
            ErrorKind::Invalid,
            Message::tr("Use either a token file, or a client ID with a secret, or a client ID with a private key."));
    if (hasKey && credentials.keyId.isEmpty())
        records::throwError(
            ErrorKind::Invalid,
            Message::tr("A private key needs the key ID under which it is registered with the server."));
    OAuthClient client{credentials.clientId,
                       readCredentialFile(credentials.clientSecretFile),
                       readCredentialFile(credentials.privateKeyFile),
                       credentials.keyId,
                       credentials.tokenUrl.isEmpty() ? QUrl() : records::unwrap(parseTokenUrl(credentials.tokenUrl)),
                       credentials.scope};
    if (!hasKey && (client.secret.isEmpty() || client.secret.contains('\n') || client.secret.contains('\0')))
        records::throwError(ErrorKind::Format,
                            //: %1 is a file name.
                            Message::tr("%1: The file must contain the client secret and nothing else.")
                                .arg(records::verbatim(credentials.clientSecretFile)));
    if (hasKey && !signClientAssertion(client, {}, QDateTime::currentDateTimeUtc()))
        records::throwError(
            ErrorKind::Format,
            //: %1 is a file name.
            Message::tr("%1: The file must contain an RSA or P-384 private key in PEM format, without a passphrase.")
                .arg(records::verbatim(credentials.privateKeyFile)));
    return client;
}

} // namespace

bool isValidBearerToken(const QByteArray& token)
{
    return !token.isEmpty() && std::ranges::all_of(token, [](char c) { return c > ' ' && c <= '~'; });
}

Result<QUrl> parseTokenUrl(const QString& text)
{
    QUrl url(text, QUrl::StrictMode);
    if (!url.host().isEmpty() &&
        (url.scheme() == u"https" || (url.scheme() == u"http" && records::isThisComputer(url.host()))))
        return url;
    return fail(ErrorKind::Invalid, Message::tr("The token URL must begin with https://."));
}

Result<ConnectionSettings> loadConnectionSettings(const records::Receiver& receiver,
                                                  const records::ReceiverCredentials& credentials)
{
    return records::catchErrors([&] {
        if (receiver.transport == records::Transport::Mllp) return ConnectionSettings{receiver, {}, {}, {}};
        ConnectionSettings settings{
            receiver, readCredentialFile(credentials.tokenFile), readCredentialFile(credentials.caCertificateFile), {}};
        if (!credentials.tokenFile.isEmpty() && !isValidBearerToken(settings.token))
            records::throwError(ErrorKind::Format,
                                //: %1 is a file name.
                                Message::tr("%1: The file must contain the token and nothing else.")
                                    .arg(records::verbatim(credentials.tokenFile)));
        if (!credentials.caCertificateFile.isEmpty() && QSslCertificate::fromData(settings.caCertificates).isEmpty())
            records::throwError(ErrorKind::Format,
                                //: %1 is a file name.
                                Message::tr("%1: The file contains no certificate in PEM format.")
                                    .arg(records::verbatim(credentials.caCertificateFile)));
        if (!(credentials.clientId + credentials.clientSecretFile + credentials.privateKeyFile).isEmpty())
            settings.client = loadOAuthClient(credentials);
        return settings;
    });
}

} // namespace sphygma::exchange
