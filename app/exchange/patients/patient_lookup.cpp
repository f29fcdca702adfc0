#include "app/exchange/patients/patient_lookup.h"

#include "app/exchange/formats/fhir.h"
#include "app/exchange/formats/fhir_terms.h"
#include "app/exchange/sending/fhir_client.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

records::Patient toPatient(const QJsonValue& resource, const QString& patientId)
{
    QJsonValue name = resource[u"name"][0];
    for (const QJsonValue other : resource[u"name"].toArray())
        if (other[u"use"] == u"official"_s) name = other;
    records::Patient patient;
    patient.patientId = patientId;
    patient.familyName = name[u"family"].toString();
    patient.givenName = name[u"given"].toVariant().toStringList().join(u' ');
    patient.dateOfBirth = QDate::fromString(resource[u"birthDate"].toString(), Qt::ISODate);
    const auto* gender = std::ranges::find(fhir::genders, resource[u"gender"].toString());
    if (gender != fhir::genders.end()) patient.sex = static_cast<records::Sex>(gender - fhir::genders.begin());
    return patient;
}

std::unexpected<Error> failLookup(const DeliveryFailure& failure)
{
    return fail(ErrorKind::Format, toMessage(failure));
}

} // namespace

Result<std::optional<records::Patient>> parsePatientSearch(const QByteArray& bundle, const QString& patientId)
{
    const QJsonDocument result = QJsonDocument::fromJson(bundle);
    if (result[u"resourceType"] != u"Bundle"_s)
        return fail(ErrorKind::Format, Message::tr("The server's answer is not a FHIR search result."));
    std::optional<records::Patient> found;
    for (const QJsonValue entry : result[u"entry"].toArray()) {
        const QJsonValue resource = entry[u"resource"];
        // A server ignores a search parameter that it does not support, and then returns other patients.
        const bool hasId = std::ranges::any_of(resource[u"identifier"].toArray(), [&](const QJsonValue& identifier) {
            return identifier[u"value"].toString().compare(patientId, Qt::CaseInsensitive) == 0;
        });
        if (resource[u"resourceType"] != u"Patient"_s || !hasId) continue;
        if (!resource[u"active"].toBool(true))
            return fail(ErrorKind::Conflict,
                        Message::tr("The record with this ID is no longer in use. It may have been merged."));
        if (found) return fail(ErrorKind::Conflict, Message::tr("The server has several patients with this ID."));
        found = toPatient(resource, patientId);
    }
    return found;
}

PatientLookup::PatientLookup(const ConnectionSettings& connection, const records::Preferences& preferences,
                             const QString& patientId, Done done)
    : m_done(std::move(done)), m_client(std::make_unique<FhirClient>(connection))
{
    m_timeout.setSingleShot(true);
    m_timeout.callOnTimeout([this, limit = std::chrono::duration<double>(connection.timeout)] {
        finish(failLookup({DeliveryError::Timeout, QString::number(limit.count())}));
    });
    m_timeout.start(connection.timeout);
    m_client->send({u"/Patient?"_s + makeFhirPatientQuery(preferences, patientId), {}, {}},
                   [this, patientId](const HttpResult& response) {
                       if (!response)
                           finish(failLookup(response.error()));
                       else if (!response->isSuccess())
                           finish(failLookup({DeliveryError::Rejected, response->describe({})}));
                       else
                           finish(parsePatientSearch(response->body, patientId));
                   });
}

PatientLookup::~PatientLookup() = default;

void PatientLookup::finish(const Result<std::optional<records::Patient>>& result)
{
    m_timeout.stop();
    if (const Done done = std::exchange(m_done, {})) done(result);
}

} // namespace sphygma::exchange
