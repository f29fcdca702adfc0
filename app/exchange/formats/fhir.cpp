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

QString urnOf(QUuid uid)
{
    return u"urn:uuid:"_s + uid.toString(QUuid::WithoutBraces);
}

Json codingOf(const fhir::Term& term)
{
    return {{u"system"_s, term.system.toString()},
            {u"code"_s, term.code.toString()},
            {u"display"_s, term.display.toString()}};
}

Json conceptOf(const fhir::Term& term)
{
    return {{u"coding"_s, QJsonArray{codingOf(term)}}};
}

Json quantityOf(double value, const fhir::Term& unit)
{
    return {{u"value"_s, value},
            {u"unit"_s, unit.display.toString()},
            {u"system"_s, unit.system.toString()},
            {u"code"_s, unit.code.toString()}};
}

Json identifierOf(const QString& system, const QString& value)
{
    return {{u"system"_s, system}, {u"value"_s, value}};
}

/// A search for an identifier, in which no sign of the value is taken for the search's own.
QString searchFor(const Json& identifier)
{
    QStringList parts{identifier[u"system"].toString(), identifier[u"value"].toString()};
    for (const QStringView sign : {u"\\", u"|", u",", u"$"})
        parts.replaceInStrings(sign, u'\\' + sign.toString());
    return u"identifier="_s + QString::fromLatin1(QUrl::toPercentEncoding(parts.join(u'|'), ":/"));
}

Json patientIdentifierOf(const Letterhead& head)
{
    const QString& issuer = head.preferences.interfaces.issuer;
    QString system = fhir::ownTags.toString() + u"patient-number"_s;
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
        Json name{{u"use"_s, u"official"_s}, {u"family"_s, patient.family}};
        if (!patient.given.isEmpty()) name[u"given"] = QJsonArray{patient.given};
        const QStringList genders{u"female"_s, u"male"_s, u"other"_s};
        add(m_patientUrl, {{u"resourceType"_s, u"Patient"_s},
                           {u"identifier"_s, QJsonArray{patientIdentifierOf(head)}},
                           {u"name"_s, QJsonArray{name}},
                           {u"gender"_s, patient.sex ? genders.at(std::to_underlying(*patient.sex)) : u"unknown"_s},
                           {u"birthDate"_s, patient.born.toString(Qt::ISODate)}});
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
                    Json{{u"code"_s, conceptOf(term)}, {u"valueQuantity"_s, quantityOf(*value, fhir::mmHg)}});
        pressure[u"component"] = components;
        if (reading.arm) pressure[u"bodySite"] = conceptOf(fhir::siteOf(*reading.arm));
        if (const QJsonArray notes = notesOf(reading); !notes.isEmpty()) pressure[u"note"] = notes;
        add(urnOf(reading.uid), pressure);

        if (!numbers.pulse && !outgoing.hadPulse) return;
        const QUuid pulseUid = QUuid::createUuidV5(reading.uid, u"pulse"_s);
        Json pulse = observationOf(outgoing, pulseUid, fhir::heartRate, u"heartrate");
        if (numbers.pulse) {
            pulse[u"valueQuantity"] = quantityOf(*numbers.pulse, fhir::perMinute);
        } else {
            pulse[u"status"] = u"entered-in-error"_s;
            pulse[u"dataAbsentReason"] = conceptOf(fhir::absentByError);
        }
        add(urnOf(pulseUid), pulse);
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
                      {u"date"_s, records::isoText(m_head.now)},
                      {u"content"_s, QJsonArray{Json{{u"attachment"_s, attachment}}}}};
        if (m_simulated) document[u"meta"] = Json{{u"security"_s, QJsonArray{codingOf(fhir::testData)}}};
        add(urnOf(QUuid::createUuid()), document);
    }

    void makeRequests()
    {
        for (QJsonValueRef each : m_entries) {
            Json entry = each.toObject();
            const Json resource = entry[u"resource"].toObject();
            const QString search = searchFor(resource[u"identifier"][0].toObject());
            entry[u"request"] =
                resource[u"resourceType"] == u"Patient"_s
                    ? Json{{u"method"_s, u"POST"_s}, {u"url"_s, u"Patient"_s}, {u"ifNoneExist"_s, search}}
                    : Json{{u"method"_s, u"PUT"_s}, {u"url"_s, QString(u"Observation?"_s + search)}};
            each = entry;
        }
    }

    std::string text(const QString& type, const Json& identifier, QJsonDocument::JsonFormat format) const
    {
        return QJsonDocument(Json{{u"resourceType"_s, u"Bundle"_s},
                                  {u"identifier"_s, identifier},
                                  {u"type"_s, type},
                                  {u"timestamp"_s, records::isoText(m_head.now)},
                                  {u"entry"_s, m_entries}})
            .toJson(format)
            .toStdString();
    }

private:
    void add(const QString& url, const Json& resource)
    {
        m_entries.append(Json{{u"fullUrl"_s, url}, {u"resource"_s, resource}});
    }

    static QString statusOf(const Outgoing& outgoing)
    {
        if (outgoing.kind == Kind::Withdrawal) return u"entered-in-error"_s;
        if (outgoing.kind == Kind::Correction) return u"amended"_s;
        return isUnverified(outgoing.reading) ? u"preliminary"_s : u"final"_s;
    }

    static QJsonArray notesOf(const records::Reading& reading)
    {
        QJsonArray notes;
        if (!reading.note.trimmed().isEmpty()) notes.append(Json{{u"text"_s, reading.note}});
        if (const QStringList cautions = cautionsOf(reading); !cautions.isEmpty())
            notes.append(Json{{u"authorString"_s, fhir::ownRemark.toString()}, {u"text"_s, cautions.join(u' ')}});
        return notes;
    }

    static Json metaOf(const records::Reading& reading, QStringView profile)
    {
        QJsonArray tags;
        const auto tag = [&tags](QStringView name, std::string_view code) {
            tags.append(Json{{u"system"_s, QString(fhir::ownTags.toString() + name.toString())},
                             {u"code"_s, QString::fromLatin1(code)}});
        };
        tag(u"setting", nameOf(reading.setting));
        if (reading.posture) tag(u"posture", nameOf(*reading.posture));
        if (reading.irregular) tag(u"irregular", "yes");
        if (isUnverified(reading)) tag(u"doubtful", "yes");
        Json meta{
            {u"profile"_s, QJsonArray{QString(u"http://hl7.org/fhir/StructureDefinition/"_s + profile.toString())}},
            {u"tag"_s, tags}};
        if (reading.simulated) meta[u"security"] = QJsonArray{codingOf(fhir::testData)};
        return meta;
    }

    Json observationOf(const Outgoing& outgoing, QUuid uid, const fhir::Term& code, QStringView profile) const
    {
        const records::Reading& reading = outgoing.reading;
        Json observation{{u"resourceType"_s, u"Observation"_s},
                         {u"meta"_s, metaOf(reading, profile)},
                         {u"identifier"_s, QJsonArray{identifierOf(uriSystem.toString(), urnOf(uid))}},
                         {u"status"_s, statusOf(outgoing)},
                         {u"category"_s, QJsonArray{conceptOf(fhir::vitalSigns)}},
                         {u"code"_s, conceptOf(code)},
                         {u"subject"_s, Json{{u"reference"_s, m_patientUrl}}},
                         {u"effectiveDateTime"_s, records::isoText(reading.at)}};
        if (!reading.device.trimmed().isEmpty()) observation[u"device"] = Json{{u"display"_s, reading.device}};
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
    return bundle.text(u"collection"_s, identifierOf(uriSystem.toString(), urnOf(QUuid::createUuid())),
                       QJsonDocument::Indented);
}

std::string fhirTransactionOf(const Letterhead& head, const Outgoing& reading, const QString& messageId)
{
    BundleWriter bundle(head);
    bundle.addReading(reading);
    bundle.makeRequests();
    return bundle.text(u"transaction"_s, identifierOf(fhir::ownTags.toString() + u"message"_s, messageId),
                       QJsonDocument::Compact);
}

std::optional<QString> objectionIn(const QByteArray& answer, const QByteArray& transaction)
{
    const QJsonValue response = QJsonDocument::fromJson(answer).object();
    if (response[u"type"] != u"transaction-response"_s) return diagnosticsOf(response);
    const QJsonArray entries = response[u"entry"].toArray();
    for (const QJsonValue entry : entries)
        if (const QString status = entry[u"response"][u"status"].toString(); !status.startsWith(u'2'))
            return (status + u' ' + diagnosticsOf(entry[u"response"][u"outcome"])).trimmed();
    if (entries.size() != QJsonDocument::fromJson(transaction)[u"entry"].toArray().size()) return QString();
    return std::nullopt;
}

} // namespace sphygma::exchange
