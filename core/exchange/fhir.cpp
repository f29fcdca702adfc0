#include "core/exchange/fhir.h"

#include "core/exchange/fhir_terms.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUrl>

namespace sphygma::exchange {
namespace {

using Json = QJsonObject;

constexpr QStringView uriSystem = u"urn:ietf:rfc:3986";

QString urnOf(QUuid uid)
{
    return u"urn:uuid:"_qs + uid.toString(QUuid::WithoutBraces);
}

Json codingOf(const fhir::Term& term)
{
    return {{u"system"_qs, term.system.toString()},
            {u"code"_qs, term.code.toString()},
            {u"display"_qs, term.display.toString()}};
}

Json conceptOf(const fhir::Term& term)
{
    return {{u"coding"_qs, QJsonArray{codingOf(term)}}};
}

Json quantityOf(double value, const fhir::Term& unit)
{
    return {{u"value"_qs, value},
            {u"unit"_qs, unit.display.toString()},
            {u"system"_qs, unit.system.toString()},
            {u"code"_qs, unit.code.toString()}};
}

Json identifierOf(const QString& system, const QString& value)
{
    return {{u"system"_qs, system}, {u"value"_qs, value}};
}

/// A search for an identifier, in which no sign of the value is taken for the search's own.
QString searchFor(const Json& identifier)
{
    QStringList parts{identifier[u"system"].toString(), identifier[u"value"].toString()};
    for (const QStringView sign : {u"\\", u"|", u",", u"$"})
        parts.replaceInStrings(sign, u'\\' + sign.toString());
    return u"identifier="_qs + QString::fromLatin1(QUrl::toPercentEncoding(parts.join(u'|'), ":/"));
}

Json patientIdentifierOf(const Letterhead& head)
{
    const QString& issuer = head.preferences.interfaces.issuer;
    QString system = fhir::ownTags.toString() + u"patient-number"_qs;
    if (!issuer.isEmpty()) system += u':' + QString::fromLatin1(QUrl::toPercentEncoding(issuer));
    const bool isUri = !issuer.contains(u' ') && !QUrl(issuer, QUrl::StrictMode).scheme().isEmpty();
    return identifierOf(isUri ? issuer : system, head.patient.number);
}

class BundleWriter {
public:
    explicit BundleWriter(const Letterhead& head)
        : m_head(head), m_patientUrl(urnOf(QUuid::createUuidV5(QUuid(), searchFor(patientIdentifierOf(head)))))
    {
        const records::Patient& patient = head.patient;
        Json name{{u"use"_qs, u"official"_qs}, {u"family"_qs, patient.family}};
        if (!patient.given.isEmpty()) name[u"given"] = QJsonArray{patient.given};
        const QStringList genders{u"female"_qs, u"male"_qs, u"other"_qs};
        add(m_patientUrl, {{u"resourceType"_qs, u"Patient"_qs},
                           {u"identifier"_qs, QJsonArray{patientIdentifierOf(head)}},
                           {u"name"_qs, QJsonArray{name}},
                           {u"gender"_qs, patient.sex ? genders.at(std::to_underlying(*patient.sex)) : u"unknown"_qs},
                           {u"birthDate"_qs, patient.born.toString(Qt::ISODate)}});
    }

    void addReading(const Outgoing& outgoing)
    {
        const records::Reading& reading = outgoing.reading;
        const clinical::Vitals numbers = shown(reading.vitals.value());
        m_simulated = m_simulated || reading.simulated;
        Json pressure = observationOf(outgoing, reading.uid, fhir::panel, u"bp");
        QJsonArray components;
        for (const auto& [term, value] : {std::pair(fhir::systolic, std::optional(numbers.systolic)),
                                          {fhir::diastolic, numbers.diastolic},
                                          {fhir::mean, numbers.mean}})
            if (value)
                components.append(
                    Json{{u"code"_qs, conceptOf(term)}, {u"valueQuantity"_qs, quantityOf(*value, fhir::mmHg)}});
        pressure[u"component"] = components;
        if (reading.arm) pressure[u"bodySite"] = conceptOf(fhir::siteOf(*reading.arm));
        if (const QJsonArray notes = notesOf(reading); !notes.isEmpty()) pressure[u"note"] = notes;
        add(urnOf(reading.uid), pressure);

        if (!numbers.pulse && !outgoing.hadPulse) return;
        const QUuid pulseUid = QUuid::createUuidV5(reading.uid, u"pulse"_qs);
        Json pulse = observationOf(outgoing, pulseUid, fhir::heartRate, u"heartrate");
        if (numbers.pulse) {
            pulse[u"valueQuantity"] = quantityOf(*numbers.pulse, fhir::perMinute);
        } else {
            pulse[u"status"] = u"entered-in-error"_qs;
            pulse[u"dataAbsentReason"] = conceptOf(fhir::absentByError);
        }
        add(urnOf(pulseUid), pulse);
    }

    void addReport(std::string_view pdf)
    {
        const Json attachment{{u"contentType"_qs, u"application/pdf"_qs},
                              {u"title"_qs, u"Blood pressure report"_qs},
                              {u"data"_qs, QString::fromLatin1(QByteArrayView(pdf).toByteArray().toBase64())}};
        Json document{{u"resourceType"_qs, u"DocumentReference"_qs},
                      {u"status"_qs, u"current"_qs},
                      {u"type"_qs, Json{{u"text"_qs, u"Blood pressure report"_qs}}},
                      {u"subject"_qs, Json{{u"reference"_qs, m_patientUrl}}},
                      {u"date"_qs, records::isoText(m_head.now)},
                      {u"content"_qs, QJsonArray{Json{{u"attachment"_qs, attachment}}}}};
        if (m_simulated) document[u"meta"] = Json{{u"security"_qs, QJsonArray{codingOf(fhir::testData)}}};
        add(urnOf(QUuid::createUuid()), document);
    }

    void makeRequests()
    {
        for (QJsonValueRef each : m_entries) {
            Json entry = each.toObject();
            const Json resource = entry[u"resource"].toObject();
            const QString search = searchFor(resource[u"identifier"][0].toObject());
            entry[u"request"] =
                resource[u"resourceType"] == u"Patient"_qs
                    ? Json{{u"method"_qs, u"POST"_qs}, {u"url"_qs, u"Patient"_qs}, {u"ifNoneExist"_qs, search}}
                    : Json{{u"method"_qs, u"PUT"_qs}, {u"url"_qs, QString(u"Observation?"_qs + search)}};
            each = entry;
        }
    }

    std::string text(const QString& type, const Json& identifier, QJsonDocument::JsonFormat format) const
    {
        return QJsonDocument(Json{{u"resourceType"_qs, u"Bundle"_qs},
                                  {u"identifier"_qs, identifier},
                                  {u"type"_qs, type},
                                  {u"timestamp"_qs, records::isoText(m_head.now)},
                                  {u"entry"_qs, m_entries}})
            .toJson(format)
            .toStdString();
    }

private:
    void add(const QString& url, const Json& resource)
    {
        m_entries.append(Json{{u"fullUrl"_qs, url}, {u"resource"_qs, resource}});
    }

    static QString statusOf(const Outgoing& outgoing)
    {
        if (outgoing.kind == Kind::Withdrawal) return u"entered-in-error"_qs;
        if (outgoing.kind == Kind::Correction) return u"amended"_qs;
        return isUnverified(outgoing.reading) ? u"preliminary"_qs : u"final"_qs;
    }

    static QJsonArray notesOf(const records::Reading& reading)
    {
        QJsonArray notes;
        if (!reading.note.trimmed().isEmpty()) notes.append(Json{{u"text"_qs, reading.note}});
        if (const QStringList cautions = cautionsOf(reading); !cautions.isEmpty())
            notes.append(Json{{u"authorString"_qs, fhir::ownRemark.toString()}, {u"text"_qs, cautions.join(u' ')}});
        return notes;
    }

    static Json metaOf(const records::Reading& reading, QStringView profile)
    {
        QJsonArray tags;
        const auto tag = [&tags](QStringView name, std::string_view code) {
            tags.append(Json{{u"system"_qs, QString(fhir::ownTags.toString() + name.toString())},
                             {u"code"_qs, QString::fromLatin1(code)}});
        };
        tag(u"setting", nameOf(reading.setting));
        if (reading.posture) tag(u"posture", nameOf(*reading.posture));
        if (reading.irregular) tag(u"irregular", "yes");
        if (isUnverified(reading)) tag(u"doubtful", "yes");
        Json meta{
            {u"profile"_qs, QJsonArray{QString(u"http://hl7.org/fhir/StructureDefinition/"_qs + profile.toString())}},
            {u"tag"_qs, tags}};
        if (reading.simulated) meta[u"security"] = QJsonArray{codingOf(fhir::testData)};
        return meta;
    }

    Json observationOf(const Outgoing& outgoing, QUuid uid, const fhir::Term& code, QStringView profile) const
    {
        const records::Reading& reading = outgoing.reading;
        Json observation{{u"resourceType"_qs, u"Observation"_qs},
                         {u"meta"_qs, metaOf(reading, profile)},
                         {u"identifier"_qs, QJsonArray{identifierOf(uriSystem.toString(), urnOf(uid))}},
                         {u"status"_qs, statusOf(outgoing)},
                         {u"category"_qs, QJsonArray{conceptOf(fhir::vitalSigns)}},
                         {u"code"_qs, conceptOf(code)},
                         {u"subject"_qs, Json{{u"reference"_qs, m_patientUrl}}},
                         {u"effectiveDateTime"_qs, records::isoText(reading.at)}};
        if (!reading.device.trimmed().isEmpty()) observation[u"device"] = Json{{u"display"_qs, reading.device}};
        return observation;
    }

    const Letterhead& m_head;
    QString m_patientUrl;
    QJsonArray m_entries;
    bool m_simulated = false;
};

QString diagnosticsOf(const QJsonValue& outcome)
{
    const QJsonValue issue = outcome[u"issue"][0];
    return issue[u"diagnostics"].toString(issue[u"details"][u"text"].toString());
}

} // namespace

std::string fhirBundleOf(const Letterhead& head, std::span<const Outgoing> readings, std::string_view pdf)
{
    BundleWriter bundle(head);
    for (const Outgoing& reading : readings)
        bundle.addReading(reading);
    bundle.addReport(pdf);
    return bundle.text(u"collection"_qs, identifierOf(uriSystem.toString(), urnOf(QUuid::createUuid())),
                       QJsonDocument::Indented);
}

std::string fhirTransactionOf(const Letterhead& head, const Outgoing& reading, const QString& messageId)
{
    BundleWriter bundle(head);
    bundle.addReading(reading);
    bundle.makeRequests();
    return bundle.text(u"transaction"_qs, identifierOf(fhir::ownTags.toString() + u"message"_qs, messageId),
                       QJsonDocument::Compact);
}

std::optional<QString> objectionIn(const QByteArray& answer, const QByteArray& transaction)
{
    const QJsonValue response = QJsonDocument::fromJson(answer).object();
    if (response[u"type"] != u"transaction-response"_qs) return diagnosticsOf(response);
    const QJsonArray entries = response[u"entry"].toArray();
    for (const QJsonValue entry : entries)
        if (const QString status = entry[u"response"][u"status"].toString(); !status.startsWith(u'2'))
            return (status + u' ' + diagnosticsOf(entry[u"response"][u"outcome"])).trimmed();
    if (entries.size() != QJsonDocument::fromJson(transaction)[u"entry"].toArray().size()) return QString();
    return std::nullopt;
}

} // namespace sphygma::exchange
