#include "app/records/receiver.h"

#include "app/records/store/location.h"

namespace sphygma::records {

Result<Receiver> parseReceiver(const QString& text)
{
    const QUrl url = QUrl(text.trimmed(), QUrl::StrictMode).adjusted(QUrl::StripTrailingSlash);
    if (!url.userInfo().isEmpty() || url.hasQuery() || url.hasFragment())
        return fail(ErrorKind::Invalid, Message::tr("The address must not contain a user name, password or query. Put "
                                                    "the access token in a file instead."));
    const bool named = url.isValid() && !url.host().isEmpty() && url.port() != 0;
    const QUrl bare = url.path() == u"/" ? url.adjusted(QUrl::RemovePath) : url;
    if (named && url.scheme() == u"mllp" && url.port() > 0 && bare.path().isEmpty())
        return Receiver{Transport::Mllp, bare};
    if (named && url.scheme() == u"http" && !isThisComputer(url.host()))
        return fail(
            ErrorKind::Invalid,
            Message::tr("http:// is not encrypted, so others could read the readings and the token. Use https://."));
    if (named && (url.scheme() == u"https" || url.scheme() == u"http")) return Receiver{Transport::Https, bare};
    return fail(ErrorKind::Invalid,
                Message::tr("The address must have the form mllp://HOST:PORT or https://HOST/fhir."));
}

} // namespace sphygma::records
