#include "app/exchange/formats/fhir_responses.h"
#include "app/exchange/sending/access_token_source.h"
#include "app/exchange/sending/receiver_connection.h"

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

std::optional<DeliveryFailure> classifyTransactionResponse(const HttpResult& response, const QByteArray& sent)
{
    if (!response) return response.error();
    const auto serverError = findFhirError(response->body, sent);
    if (response->isSuccess() && !serverError) return std::nullopt;
    const QString errorText = serverError.value_or(QString());
    const QString detail = response->describe(errorText);
    if (response->status == 401 || response->status == 403) return DeliveryFailure{DeliveryError::Unauthorised, detail};
    return DeliveryFailure{response->isSuccess() && errorText.isEmpty() ? DeliveryError::InvalidResponse
                                                                        : DeliveryError::Rejected,
                           detail};
}

/// Returns why the transaction must not follow this search for its patient. A server that offers this client no search
/// at all is left to match by the patient ID alone.
std::optional<DeliveryFailure> classifyPatientSearch(const HttpResult& response, const FhirPatientMatch& expected)
{
    if (!response) return response.error();
    if (response->status == 401) return DeliveryFailure{DeliveryError::Unauthorised, response->describe({})};
    if (response->status == 500) return DeliveryFailure{DeliveryError::Rejected, response->describe({})};
    if (hasOtherBirthDate(response->body, expected)) return DeliveryFailure{DeliveryError::OtherBirthDate, {}};
    return std::nullopt;
}

/// Posts FHIR transactions to a server over HTTPS.
class HttpsConnection : public ReceiverConnection {
public:
    explicit HttpsConnection(const ConnectionSettings& settings)
        : m_address(settings.receiver.address()), m_http(settings.caCertificates), m_tokens(settings, m_http)
    {}

    void post(const OutboundMessage& message, Done done) override
    {
        const FhirPatientMatch patient = findPatientMatch(message.body);
        if (!message.isFirstForPatient || patient.query.isEmpty() || patient == m_checkedPatient) {
            postTransaction(message, done);
            return;
        }
        send({u"/Patient?"_s + patient.query, {}, {}}, [this, message, patient, done](const HttpResult& response) {
            if (const auto failure = classifyPatientSearch(response, patient)) {
                done(failure);
                return;
            }
            m_checkedPatient = patient;
            postTransaction(message, done);
        });
    }

    std::optional<DeliveryFailure> suspectedFailure() const override { return std::nullopt; }

private:
    /// A POST request, or a GET request if it has no body.
    struct Request {
        QString path;
        QByteArray body;
        QString messageId;
        bool isRetry = false;
    };

    void postTransaction(const OutboundMessage& message, const Done& done)
    {
        send({{}, message.body, message.messageId}, [sent = message.body, done](const HttpResult& response) {
            done(classifyTransactionResponse(response, sent));
        });
    }

    /// If the server refuses the token, the request is repeated once with a new one.
    void send(const Request& request, const HttpClient::Done& done)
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

    QNetworkRequest makeHttpRequest(const Request& request, const QByteArray& token) const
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

    QString m_address;
    HttpClient m_http;
    AccessTokenSource m_tokens;
    FhirPatientMatch m_checkedPatient;
};

} // namespace

std::unique_ptr<ReceiverConnection> makeHttpsConnection(const ConnectionSettings& settings)
{
    return std::make_unique<HttpsConnection>(settings);
}

} // namespace sphygma::exchange
