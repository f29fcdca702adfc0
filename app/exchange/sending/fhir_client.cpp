#include "app/exchange/sending/fhir_client.h"

namespace sphygma::exchange {

FhirClient::FhirClient(const ConnectionSettings& settings)
    : m_address(settings.receiver.address()), m_http(settings.caCertificates), m_tokens(settings, m_http)
{}

void FhirClient::send(const Request& request, const HttpClient::Done& done)
{
    const auto retryIfRefused = [this, request, done](const HttpResult& response) {
        if (response && response->status == 401 && !request.isRetry && m_tokens.renew())
            send({request.path, request.body, request.messageId, true}, done);
        else
            done(response);
    };
    m_tokens.provide([this, request, retryIfRefused](const std::expected<QByteArray, DeliveryFailure>& token) {
        if (!token)
            retryIfRefused(std::unexpected(token.error()));
        else if (request.body.isEmpty())
            m_http.get(makeHttpRequest(request, *token), retryIfRefused);
        else
            m_http.post(makeHttpRequest(request, *token), request.body, retryIfRefused);
    });
}

QNetworkRequest FhirClient::makeHttpRequest(const Request& request, const QByteArray& token) const
{
    QNetworkRequest http = m_http.makeRequest(QUrl(m_address + request.path));
    http.setRawHeader("Accept", "application/fhir+json");
    if (!token.isEmpty()) http.setRawHeader("Authorization", "Bearer " + token);
    if (request.body.isEmpty()) {
        // HAPI would otherwise repeat the result of the same search for a minute.
        http.setRawHeader("Cache-Control", "no-cache");
        return http;
    }
    http.setRawHeader("Content-Type", "application/fhir+json; charset=utf-8");
    // With return=minimal, some servers send no body, and so do not confirm the entries.
    http.setRawHeader("Prefer", "return=representation");
    http.setRawHeader("X-Request-Id", request.messageId.toLatin1());
    return http;
}

} // namespace sphygma::exchange
