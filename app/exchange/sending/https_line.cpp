#include "app/exchange/formats/fhir.h"
#include "app/exchange/sending/line.h"
#include "app/records/store/location.h"
#include "core/base/files.h"

#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

std::optional<Problem> problemOf(QNetworkReply& reply, const QByteArray& sent)
{
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (status == 0)
        return Problem{reply.error() == QNetworkReply::SslHandshakeFailedError ? Hitch::Untrusted : Hitch::Unreachable,
                       reply.errorString()};
    const auto objection = objectionIn(reply.isOpen() ? reply.readAll() : QByteArray(), sent);
    const bool success = status / 100 == 2;
    if (success && !objection) return std::nullopt;
    const QString words = objection.value_or(QString());
    const QString detail = u"HTTP %1"_s.arg(status) + (words.isEmpty() ? words : u": "_s + words);
    if (status == 401 || status == 403) return Problem{Hitch::Unauthorised, detail};
    if (status / 100 == 3 || status == 429 || status > 500) return Problem{Hitch::Unreachable, detail};
    return Problem{success && words.isEmpty() ? Hitch::Garbled : Hitch::Rejected, detail};
}

class HttpsLine : public Line {
public:
    explicit HttpsLine(const Route& route) : m_request(route.receiver.url)
    {
        // Neither a proxy nor a redirection is an address that the user set.
        m_network.setProxy(QNetworkProxy::NoProxy);
        m_network.setRedirectPolicy(QNetworkRequest::ManualRedirectPolicy);
        m_request.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
        m_request.setRawHeader("Content-Type", "application/fhir+json; charset=utf-8");
        m_request.setRawHeader("Accept", "application/fhir+json");
        m_request.setRawHeader("Prefer", "return=minimal");
        if (!route.token.isEmpty()) m_request.setRawHeader("Authorization", "Bearer " + route.token);
        if (route.authority.isEmpty()) return;
        QSslConfiguration security = QSslConfiguration::defaultConfiguration();
        security.setCaCertificates(QSslCertificate::fromData(route.authority));
        m_request.setSslConfiguration(security);
    }

    void post(const Parcel& parcel, Done done) override
    {
        m_request.setRawHeader("X-Request-Id", parcel.messageId.toLatin1());
        QNetworkReply* reply = m_network.post(m_request, parcel.body);
        connect(reply, &QNetworkReply::readyRead, &m_network, [reply] {
            if (reply->bytesAvailable() > longestAnswerBytes) reply->abort();
        });
        connect(reply, &QNetworkReply::finished, &m_listener, [reply, sent = parcel.body, done = std::move(done)] {
            reply->deleteLater();
            done(problemOf(*reply, sent));
        });
    }

    std::optional<Problem> suspicion() const override { return std::nullopt; }

private:
    QNetworkRequest m_request;
    QNetworkAccessManager m_network;
    /// It goes first, so that the end of a reply that is cut off reaches nobody.
    QObject m_listener;
};

QByteArray smallFileAt(const QString& file)
{
    if (file.isEmpty()) return {};
    return QByteArray::fromStdString(records::must(readFile(records::pathOf(file), std::size_t{1} << 20U))).trimmed();
}

} // namespace

Result<Route> routeTo(const records::Receiver& receiver, const QString& tokenFile, const QString& authorityFile)
{
    return records::attempt([&] {
        if (receiver.transport == records::Transport::Mllp) return Route{receiver, {}, {}};
        Route route{receiver, smallFileAt(tokenFile), smallFileAt(authorityFile)};
        const bool oneWord = std::ranges::all_of(route.token, [](char c) { return c > ' ' && c <= '~'; });
        if (!tokenFile.isEmpty() && (route.token.isEmpty() || !oneWord))
            records::refuse(
                ErrorKind::Format,
                Message::tr("%1: The file must hold the token, and nothing else.").arg(records::verbatim(tokenFile)));
        if (!authorityFile.isEmpty() && QSslCertificate::fromData(route.authority).isEmpty())
            records::refuse(
                ErrorKind::Format,
                Message::tr("%1: The file holds no certificate in PEM form.").arg(records::verbatim(authorityFile)));
        return route;
    });
}

std::unique_ptr<Line> httpsLine(const Route& route)
{
    return std::make_unique<HttpsLine>(route);
}

} // namespace sphygma::exchange
