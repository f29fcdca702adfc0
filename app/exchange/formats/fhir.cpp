#include "app/exchange/formats/fhir.h"

#include "app/exchange/formats/fhir_terms.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUrl>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

using Json = QJsonObject;

constexpr QStringView uriSystem = u"urn:ietf:rfc:3986";

QString toUuidUrn(QUuid uid)
{
    return u"urn:uuid:"_s + uid.toString(QUuid::WithoutBraces);
}

Json makeCoding(const fhir::Coding& term)
{
    return {{u"system"_s, term.system.toString()},
            {u"code"_s, term.code.toString()},
            {u"display"_s, term.display.toString()}};
}

Json makeCodeableConcept(const fhir::Coding& term)
{
    return {{u"coding"_s, QJsonArray{makeCoding(term)}}};
}

Json makeQuantity(double value, const fhir::Coding& unit)
{
    return {{u"value"_s, value},
            {u"unit"_s, unit.display.toString()},
            {u"system"_s, unit.system.toString()},
            {u"code"_s, unit.code.toString()}};
}

Json makeIdentifier(const QString& system, const QString& value)
{
    return {{u"system"_s, system}, {u"value"_s, value}};
}

/// Builds a search query for an identifier, escaping the characters that are special in FHIR searches.
QString makeIdentifierQuery(const Json& identifier)
{
    QStringList parts{identifier[u"system"].toString(), identifier[u"value"].toString()};
    for (const QStringView sign : {u"\\", u"|", u",", u"$"})
        parts.replaceInStrings(sign, u'\\' + sign.toString());
    return u"identifier="_s + QString::fromLatin1(QUrl::toPercentEncoding(parts.join(u'|'), ":/"));
}

Json makePatientIdentifier(const MessageContext& context)
{
    const QString& issuer = context.preferences.interfaces.issuer;
    QString system = fhir::tagSystemPrefix.toString() + u"patient-number"_s;
    if (!issuer.isEmpty()) system += u':' + QString::fromLatin1(QUrl::toPercentEncoding(issuer));
    const bool isUri = !issuer.contains(u' ') && !QUrl(issuer, QUrl::StrictMode).scheme().isEmpty();
    return makeIdentifier(isUri ? issuer : system, context.patient.patientId);
}

/// Builds a FHIR bundle for one patient.
class FhirBundleWriter {
public:
    explicit FhirBundleWriter(const MessageContext& context)
        : m_context(context),
          m_patientUrl(toUuidUrn(QUuid::createUuidV5(QUuid(), makeIdentifierQuery(makePatientIdentifier(context)))))
    {
        const records::Patient& patient = context.patient;
        Json name{{u"use"_s, u"official"_s}, {u"family"_s, patient.familyName}};
        if (!patient.givenName.isEmpty()) name[u"given"] = QJsonArray{patient.givenName};
        const QStringList genders{u"female"_s, u"male"_s, u"other"_s};
        add(m_patientUrl, {{u"resourceType"_s, u"Patient"_s},
                           {u"identifier"_s, QJsonArray{makePatientIdentifier(context)}},
                           {u"name"_s, QJsonArray{name}},
                           {u"gender"_s, patient.sex ? genders.at(std::to_underlying(*patient.sex)) : u"unknown"_s},
                           {u"birthDate"_s, patient.dateOfBirth.toString(Qt::ISODate)}});
    }

    void addReading(const OutboundReading& outgoing)
    {
        const records::Reading& reading = outgoing.reading;
        const clinical::Vitals numbers = roundedVitals(reading.vitals.value());
        m_simulated = m_simulated || reading.simulated;
        Json pressure = makeObservation(outgoing, reading.uid, fhir::panel, u"bp");
        QJsonArray components;
        for (const auto& [term, value] : {std::pair(fhir::systolic, std::optional(numbers.systolic)),
                                          {fhir::diastolic, numbers.diastolic},
                                          {fhir::mean, numbers.mean}})
            if (value)
                components.append(Json{{u"code"_s, makeCodeableConcept(term)},
                                       {u"valueQuantity"_s, makeQuantity(*value, fhir::mmHg)}});
        pressure[u"component"] = components;
        if (reading.arm) pressure[u"bodySite"] = makeCodeableConcept(fhir::bodySite(*reading.arm));
        if (const QJsonArray notes = makeNotes(reading); !notes.isEmpty()) pressure[u"note"] = notes;
        add(toUuidUrn(reading.uid), pressure);

        if (!numbers.pulse && !outgoing.hadPulse) return;
        const QUuid pulseUid = QUuid::createUuidV5(reading.uid, u"pulse"_s);
        Json pulse = makeObservation(outgoing, pulseUid, fhir::heartRate, u"heartrate");
        if (numbers.pulse) {
            pulse[u"valueQuantity"] = makeQuantity(*numbers.pulse, fhir::perMinute);
        } else {
            pulse[u"status"] = u"entered-in-error"_s;
            pulse[u"dataAbsentReason"] = makeCodeableConcept(fhir::absentByError);
        }
        add(toUuidUrn(pulseUid), pulse);
    }

    void addReport(std::string_view pdf)
    {
        const Json attachment{{u"contentType"_s, u"application/pdf"_s},
                              {u"title"_s, u"Blood pressure report"_s},
                              {u"data"_s, QString::fromLatin1(QByteArrayView(pdf).toByteArray().toBase64())}};
        Json document{{u"resourceType"_s, u"DocumentReference"_s},
                      {u"status"_s, u"current"_s},
                      {u"type"_s, Json{{u"text"_s, u"Blood pressure report"_s}}},
                      {u"subject"_s, Json{{u"reference"_s, m_patientUrl}}},
                      {u"date"_s, records::toIsoString(m_context.now)},
                      {u"content"_s, QJsonArray{Json{{u"attachment"_s, attachment}}}}};
        if (m_simulated) document[u"meta"] = Json{{u"security"_s, QJsonArray{makeCoding(fhir::testData)}}};
        add(toUuidUrn(QUuid::createUuid()), document);
    }

    void addTransactionRequests()
    {
        for (QJsonValueRef each : m_entries) {
            Json entry = each.toObject();
            const Json resource = entry[u"resource"].toObject();
            const QString search = makeIdentifierQuery(resource[u"identifier"][0].toObject());
            entry[u"request"] =
                resource[u"resourceType"] == u"Patient"_s
                    ? Json{{u"method"_s, u"POST"_s}, {u"url"_s, u"Patient"_s}, {u"ifNoneExist"_s, search}}
                    : Json{{u"method"_s, u"PUT"_s}, {u"url"_s, QString(u"Observation?"_s + search)}};
            each = entry;
        }
    }

    std::string serialize(const QString& type, const Json& identifier, QJsonDocument::JsonFormat format) const
    {
        return QJsonDocument(Json{{u"resourceType"_s, u"Bundle"_s},
                                  {u"identifier"_s, identifier},
                                  {u"type"_s, type},
                                  {u"timestamp"_s, records::toIsoString(m_context.now)},
                                  {u"entry"_s, m_entries}})
            .toJson(format)
            .toStdString();
    }

private:
    void add(const QString& url, const Json& resource)
    {
        m_entries.append(Json{{u"fullUrl"_s, url}, {u"resource"_s, resource}});
    }

    static QString observationStatus(const OutboundReading& outgoing)
    {
        if (outgoing.kind == MessageKind::Withdrawal) return u"entered-in-error"_s;
        if (outgoing.kind == MessageKind::Correction) return u"amended"_s;
        return isUnverified(outgoing.reading) ? u"preliminary"_s : u"final"_s;
    }

    static QJsonArray makeNotes(const records::Reading& reading)
    {
        QJsonArray notes;
        if (!reading.note.trimmed().isEmpty()) notes.append(Json{{u"text"_s, reading.note}});
        if (const QStringList cautions = listCautions(reading); !cautions.isEmpty())
            notes.append(
                Json{{u"authorString"_s, fhir::generatedNoteAuthor.toString()}, {u"text"_s, cautions.join(u' ')}});
        return notes;
    }

    static Json makeMeta(const records::Reading& reading, QStringView profile)
    {
        QJsonArray tags;
        const auto tag = [&tags](QStringView name, std::string_view code) {
            tags.append(Json{{u"system"_s, QString(fhir::tagSystemPrefix.toString() + name.toString())},
                             {u"code"_s, QString::fromLatin1(code)}});
        };
        tag(u"setting", toString(reading.setting));
        if (reading.posture) tag(u"posture", toString(*reading.posture));
        if (reading.irregular) tag(u"irregular", "yes");
        if (isUnverified(reading)) tag(u"doubtful", "yes");
        Json meta{
            {u"profile"_s, QJsonArray{QString(u"http://hl7.org/fhir/StructureDefinition/"_s + profile.toString())}},
            {u"tag"_s, tags}};
        if (reading.simulated) meta[u"security"] = QJsonArray{makeCoding(fhir::testData)};
        return meta;
    }

    Json makeObservation(const OutboundReading& outgoing, QUuid uid, const fhir::Coding& code,
                         QStringView profile) const
    {
        const records::Reading& reading = outgoing.reading;
        Json observation{{u"resourceType"_s, u"Observation"_s},
                         {u"meta"_s, makeMeta(reading, profile)},
                         {u"identifier"_s, QJsonArray{makeIdentifier(uriSystem.toString(), toUuidUrn(uid))}},
                         {u"status"_s, observationStatus(outgoing)},
                         {u"category"_s, QJsonArray{makeCodeableConcept(fhir::vitalSigns)}},
                         {u"code"_s, makeCodeableConcept(code)},
                         {u"subject"_s, Json{{u"reference"_s, m_patientUrl}}},
                         {u"effectiveDateTime"_s, records::toIsoString(reading.at)}};
        if (!reading.device.trimmed().isEmpty()) observation[u"device"] = Json{{u"display"_s, reading.device}};
        return observation;
    }

    const MessageContext& m_context;
    QString m_patientUrl;
    QJsonArray m_entries;
    bool m_simulated = false;
};

QString outcomeDiagnostics(const QJsonValue& outcome)
{
    const QJsonValue issue = outcome[u"issue"][0];
    return issue[u"diagnostics"].toString(issue[u"details"][u"text"].toString());
}

} // namespace

std::string formatFhirBundle(const MessageContext& context, std::span<const OutboundReading> readings,
                             std::string_view pdf)
{
    FhirBundleWriter bundle(context);
    for (const OutboundReading& reading : readings)
        bundle.addReading(reading);
    bundle.addReport(pdf);
    return bundle.serialize(u"collection"_s, makeIdentifier(uriSystem.toString(), toUuidUrn(QUuid::createUuid())),
                            QJsonDocument::Indented);
}

std::string formatFhirTransaction(const MessageContext& context, const OutboundReading& reading,
                                  const QString& messageId)
{
    FhirBundleWriter bundle(context);
    bundle.addReading(reading);
    bundle.addTransactionRequests();
    return bundle.serialize(u"transaction"_s,
                            makeIdentifier(fhir::tagSystemPrefix.toString() + u"message"_s, messageId),
                            QJsonDocument::Compact);
}

std::optional<QString> findFhirError(const QByteArray& responseBody, const QByteArray& transaction)
{
    const QJsonValue response = QJsonDocument::fromJson(responseBody).object();
    if (response[u"type"] != u"transaction-response"_s) return outcomeDiagnostics(response);
    const QJsonArray entries = response[u"entry"].toArray();
    for (const QJsonValue entry : entries)
        if (const QString status = entry[u"response"][u"status"].toString(); !status.startsWith(u'2'))
            return (status + u' ' + outcomeDiagnostics(entry[u"response"][u"outcome"])).trimmed();
    if (entries.size() != QJsonDocument::fromJson(transaction)[u"entry"].toArray().size()) return QString();
    return std::nullopt;
}

} // namespace sphygma::exchange
