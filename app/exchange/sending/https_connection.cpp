#include "app/exchange/formats/fhir_responses.h"
#include "app/exchange/sending/fhir_client.h"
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
    explicit HttpsConnection(const ConnectionSettings& settings) : m_client(settings) {}

    void post(const OutboundMessage& message, Done done) override
    {
        const FhirPatientMatch patient = findPatientMatch(message.body);
        if (!message.isFirstForPatient || patient.query.isEmpty() || patient == m_checkedPatient) {
            postTransaction(message, done);
            return;
        }
        m_client.send({u"/Patient?"_s + patient.query, {}, {}},
                      [this, message, patient, done](const HttpResult& response) {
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
    void postTransaction(const OutboundMessage& message, const Done& done)
    {
        m_client.send({{}, message.body, message.messageId}, [sent = message.body, done](const HttpResult& response) {
            done(classifyTransactionResponse(response, sent));
        });
    }

    FhirClient m_client;
    FhirPatientMatch m_checkedPatient;
};

} // namespace

std::unique_ptr<ReceiverConnection> makeHttpsConnection(const ConnectionSettings& settings)
{
    return std::make_unique<HttpsConnection>(settings);
}

} // namespace sphygma::exchange
