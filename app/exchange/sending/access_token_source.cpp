#include "app/exchange/sending/access_token_source.h"

#include "app/exchange/sending/client_assertion.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

QByteArray makeTokenForm(const OAuthClient& client, const QUrl& tokenUrl)
{
    QByteArray form = "grant_type=client_credentials";
    const bool isSmart = !client.privateKey.isEmpty();
    // SMART requires a scope. Servers of both its versions understand this one.
    const QString scope =
        client.scope.isEmpty() && isSmart
            ? u"system/Patient.read system/Patient.write system/Observation.read system/Observation.write "
              "system/DocumentReference.read system/DocumentReference.write"_s
            : client.scope;
    if (!scope.isEmpty()) form += "&scope=" + QUrl::toPercentEncoding(scope);
    if (isSmart)
        form += "&client_assertion_type=" +
                QUrl::toPercentEncoding(u"urn:ietf:params:oauth:client-assertion-type:jwt-bearer"_s) +
                "&client_assertion=" +
                signClientAssertion(client, tokenUrl, QDateTime::currentDateTimeUtc()).value_or(QByteArray());
    return form;
}

} // namespace

AccessTokenSource::AccessTokenSource(const ConnectionSettings& settings, HttpClient& http)
    : m_http(http),
      m_serverAddress(settings.receiver.address()),
      m_client(settings.client),
      m_tokenUrl(m_client ? m_client->tokenUrl : QUrl()),
      m_token(settings.token)
{}

void AccessTokenSource::provide(const Done& done)
{
    if (!m_client || !m_validity.hasExpired())
        done(m_token);
    else if (m_tokenUrl.isEmpty())
        discoverTokenUrl(*m_client, done);
    else
        requestToken(*m_client, done);
}

bool AccessTokenSource::renew()
{
    m_validity = QDeadlineTimer();
    return m_client.has_value();
}

void AccessTokenSource::discoverTokenUrl(const OAuthClient& client, const Done& done)
{
    QNetworkRequest request = m_http.makeRequest(QUrl(m_serverAddress + u"/.well-known/smart-configuration"_s));
    request.setRawHeader("Accept", "application/json");
    m_http.get(request, [this, client, done](const HttpResult& response) {
        if (!response) {
            done(std::unexpected(response.error()));
            return;
        }
        const auto url = parseTokenUrl(QJsonDocument::fromJson(response->body)[u"token_endpoint"].toString());
        if (!url) {
            done(
                std::unexpected(DeliveryFailure{DeliveryError::NoToken, response->describe(u"smart-configuration"_s)}));
            return;
        }
        m_tokenUrl = *url;
        requestToken(client, done);
    });
}

void AccessTokenSource::requestToken(const OAuthClient& client, const Done& done)
{
    QNetworkRequest request = m_http.makeRequest(m_tokenUrl);
    request.setRawHeader("Accept", "application/json");
    request.setRawHeader("Content-Type", "application/x-www-form-urlencoded");
    if (!client.secret.isEmpty())
        request.setRawHeader(
            "Authorization",
            "Basic " +
                QByteArray(QUrl::toPercentEncoding(client.id) + ':' + client.secret.toPercentEncoding()).toBase64());
    m_http.post(request, makeTokenForm(client, m_tokenUrl), [this, done](const HttpResult& response) {
        if (!response) {
            done(std::unexpected(response.error()));
            return;
        }
        const QJsonDocument answer = QJsonDocument::fromJson(response->body);
        m_token = answer[u"access_token"].toString().toUtf8();
        if (!response->isSuccess() || !isValidBearerToken(m_token)) {
            const QString reason = answer[u"error"].toString() + u' ' + answer[u"error_description"].toString();
            done(std::unexpected(DeliveryFailure{DeliveryError::NoToken, response->describe(reason.trimmed())}));
            return;
        }
        constexpr int usualLifetimeS = 300;
        constexpr qint64 usedMsPerSecond = 800;
        m_validity.setRemainingTime(usedMsPerSecond * std::max(0, answer[u"expires_in"].toInt(usualLifetimeS)));
        done(m_token);
    });
}

} // namespace sphygma::exchange
