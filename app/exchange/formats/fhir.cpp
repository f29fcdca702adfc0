#include "app/exchange/formats/fhir.h"

#include "app/exchange/formats/fhir_terms.h"
#include "app/exchange/formats/hierarchic_designator.h"
#include "app/exchange/formats/observation_terms.h"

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

Json toQuantityValue(std::optional<double> value, const fhir::Coding& unit)
{
    return value ? Json{{u"valueQuantity"_s, makeQuantity(*value, unit)}} : Json();
}

Json toConsciousnessValue(std::optional<clinical::Consciousness> level)
{
    if (!level) return {};
    const QString code = QString::fromLatin1(toString(*level));
    return {{u"valueCodeableConcept"_s, makeCodeableConcept({u"urn:sphygma:acvpu", code, code})}};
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

QString choosePatientIdSystem(const records::Preferences& preferences)
{
    const QString& issuer = preferences.interfaces.issuer;
    const QString& database = preferences.databaseUid;
    QString ownSystem = fhir::tagSystemPrefix.toString() + u"patient-number"_s;
    // A database without a UID keeps the systems under which it may already have sent its patients.
    if (issuer.isEmpty()) return database.isEmpty() ? ownSystem : ownSystem + u':' + database;
    if (!issuer.contains(u' ') && !QUrl(issuer, QUrl::StrictMode).scheme().isEmpty()) return issuer;
    if (const QString oid = parseDesignator(issuer).oid; !oid.isEmpty() && !database.isEmpty())
        return u"urn:oid:"_s + oid;
    return ownSystem + u':' + QString::fromLatin1(QUrl::toPercentEncoding(issuer));
}

Json makePatientIdentifier(const MessageContext& context)
{
    return makeIdentifier(choosePatientIdSystem(context.preferences), context.patient.patientId);
}

/// Builds a FHIR bundle for one patient.
class FhirBundleWriter {
public:
    enum class Type : std::uint8_t { Collection, Transaction };

    FhirBundleWriter(const MessageContext& context, Type type)
        : m_context(context),
          m_type(type),
          m_patientUrl(toUuidUrn(QUuid::createUuidV5(QUuid(), makeIdentifierQuery(makePatientIdentifier(context)))))
    {
        const records::Patient& patient = context.patient;
        Json name{{u"use"_s, u"official"_s}, {u"family"_s, patient.familyName}};
        if (!patient.givenName.isEmpty()) name[u"given"] = QJsonArray{patient.givenName};
        add(m_patientUrl,
            {{u"resourceType"_s, u"Patient"_s},
             {u"identifier"_s, QJsonArray{makePatientIdentifier(context)}},
             {u"name"_s, QJsonArray{name}},
             {u"gender"_s, patient.sex ? fhir::genders.at(std::to_underlying(*patient.sex)).toString() : u"unknown"_s},
             {u"birthDate"_s, patient.dateOfBirth.toString(Qt::ISODate)}});
    }

    void addReading(const OutboundReading& outgoing)
    {
        const records::Reading& reading = outgoing.reading;
        const clinical::Observations& observed = reading.observations;
        m_simulated = m_simulated || reading.simulated;
        if (reading.vitals) addPressure(outgoing, roundedVitals(*reading.vitals));
        if (const auto pulse = reading.pulseRate(); pulse || outgoing.hadPulse)
            addSingleValue(outgoing, "pulse", {fhir::heartRate}, u"heartrate",
                           toQuantityValue(pulse ? std::optional(std::round(*pulse)) : pulse, fhir::perMinute));
        for (const ObservationTerms& terms : observationTerms) {
            if (!outgoing.mentions(toMaskBit(terms.quantity))) continue;
            std::vector codes{terms.loinc};
            if (terms.quantity == clinical::ObservedQuantity::Spo2) codes.push_back(pulseOximetry);
            addSingleValue(outgoing, toString(terms.quantity), codes, terms.fhirProfile,
                           toQuantityValue(observedValue(observed, terms.quantity), terms.ucumUnit));
        }
        if (outgoing.mentions(oxygenBit))
            addSingleValue(outgoing, "oxygen", {supplementalOxygen}, {},
                           (toObservationMask(observed) & oxygenBit) != 0 ? Json{{u"valueBoolean"_s, observed.onOxygen}}
                                                                          : Json());
        if (outgoing.mentions(consciousnessBit))
            addSingleValue(outgoing, "consciousness", {levelOfResponsiveness}, {},
                           toConsciousnessValue(observed.consciousness));
    }

    void addChartReport(std::string_view pdf)
    {
        Json document =
            makeDocumentReference(u"Blood pressure report"_s, m_context.now, QByteArrayView(pdf).toByteArray());
        if (m_simulated) document[u"meta"] = Json{{u"security"_s, QJsonArray{makeCoding(fhir::testData)}}};
        add(toUuidUrn(QUuid::createUuid()), document);
    }

    void addSignedReport(const OutboundReport& report)
    {
        Json document = makeDocumentReference(report.title, report.signedAt, report.pdf);
        document[u"identifier"] = QJsonArray{makeIdentifier(uriSystem.toString(), toUuidUrn(report.uid))};
        document[u"docStatus"] = finalStatus(report.kind);
        if (report.kind == MessageKind::Withdrawal) {
            document[u"status"] = finalStatus(report.kind);
        } else {
            document[u"authenticator"] = Json{{u"display"_s, report.signedBy}};
            document[u"description"] = report.interpretation;
        }
        add(makeFullUrl(report.uid), document);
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
                    : Json{{u"method"_s, u"PUT"_s},
                           {u"url"_s, QString(resource[u"resourceType"].toString() + u'?' + search)}};
            each = entry;
        }
    }

    std::string serialize(const Json& identifier) const
    {
        const bool isFile = m_type == Type::Collection;
        return QJsonDocument(Json{{u"resourceType"_s, u"Bundle"_s},
                                  {u"identifier"_s, identifier},
                                  {u"type"_s, isFile ? u"collection"_s : u"transaction"_s},
                                  {u"timestamp"_s, records::toIsoString(m_context.now)},
                                  {u"entry"_s, m_entries}})
            .toJson(isFile ? QJsonDocument::Indented : QJsonDocument::Compact)
            .toStdString();
    }

private:
    void addPressure(const OutboundReading& outgoing, const clinical::Vitals& numbers)
    {
        const records::Reading& reading = outgoing.reading;
        Json pressure = makeObservation(outgoing, reading.uid, fhir::panel, u"bp");
        QJsonArray components;
        for (const auto& [term, value] : {std::pair(fhir::systolic, std::optional(numbers.systolic)),
                                          {fhir::diastolic, numbers.diastolic},
                                          {fhir::mean, numbers.mean}})
            if (value)
                components.append(Json{{u"code"_s, makeCodeableConcept(term)},
                                       {u"valueQuantity"_s, makeQuantity(*value, fhir::mmHg)}});
        pressure[u"component"] = components;
        if (reading.arm && isUpperArmCuff(reading.cuff.value_or(clinical::CuffSize::Adult)))
            pressure[u"bodySite"] = makeCodeableConcept(fhir::bodySite(*reading.arm));
        if (const QJsonArray notes = makeNotes(reading); !notes.isEmpty()) pressure[u"note"] = notes;
        add(makeFullUrl(reading.uid), pressure);
    }

    /// Adds an observation with the `value` element. If that is empty, it withdraws the observation that was sent
    /// before.
    void addSingleValue(const OutboundReading& outgoing, std::string_view name, const std::vector<fhir::Coding>& codes,
                        QStringView profile, const Json& value)
    {
        const records::Reading& reading = outgoing.reading;
        const QUuid uid = QUuid::createUuidV5(reading.uid, QString::fromLatin1(name));
        Json observation = makeObservation(outgoing, uid, codes.front(), profile);
        QJsonArray codings;
        for (const fhir::Coding& code : codes)
            codings.append(makeCoding(code));
        observation[u"code"] = Json{{u"coding"_s, codings}};
        // The device of a reading has measured only its pressure and its pulse.
        if (profile != u"heartrate") observation.remove(u"device");
        for (const QString& key : value.keys())
            observation[key] = value[key];
        if (value.isEmpty()) {
            observation[u"status"] = u"entered-in-error"_s;
            observation[u"dataAbsentReason"] = makeCodeableConcept(fhir::absentByError);
        }
        if (const QJsonArray notes = makeNotes(reading); !reading.vitals && !notes.isEmpty())
            observation[u"note"] = notes;
        add(makeFullUrl(uid), observation);
    }

    void add(const QString& url, const Json& resource)
    {
        m_entries.append(Json{{u"fullUrl"_s, url}, {u"resource"_s, resource}});
    }

    /// A server may replace every occurrence of a transaction entry's fullUrl with its own address for the resource,
    /// so there it must differ from the identifier.
    QString makeFullUrl(QUuid identifier) const
    {
        return toUuidUrn(m_type == Type::Transaction ? QUuid::createUuidV5(identifier, u"entry"_s) : identifier);
    }

    Json makeSubject() const { return {{u"reference"_s, m_patientUrl}}; }

    Json makeDocumentReference(const QString& title, const QDateTime& date, const QByteArray& pdf) const
    {
        Json attachment{{u"contentType"_s, u"application/pdf"_s}, {u"title"_s, title}};
        if (!pdf.isEmpty()) attachment[u"data"] = QString::fromLatin1(pdf.toBase64());
        return {{u"resourceType"_s, u"DocumentReference"_s},
                {u"status"_s, u"current"_s},
                {u"type"_s, Json{{u"text"_s, title}}},
                {u"subject"_s, makeSubject()},
                {u"date"_s, records::toIsoString(date)},
                {u"content"_s, QJsonArray{Json{{u"attachment"_s, attachment}}}}};
    }

    static QString finalStatus(MessageKind kind)
    {
        if (kind == MessageKind::Withdrawal) return u"entered-in-error"_s;
        return kind == MessageKind::Correction ? u"amended"_s : u"final"_s;
    }

    /// "amended" means final too, so it must not be used for a reading that is not to be relied on.
    static QString observationStatus(const OutboundReading& outgoing)
    {
        return outgoing.kind != MessageKind::Withdrawal && isUnverified(outgoing.reading) ? u"preliminary"_s
                                                                                          : finalStatus(outgoing.kind);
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

    static QJsonArray makeConditionCodings(const records::Reading& reading)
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
        return tags;
    }

    static QJsonArray makeCategories(const records::Reading& reading)
    {
        QJsonArray categories{makeCodeableConcept(fhir::vitalSigns)};
        for (const auto& coding : makeConditionCodings(reading))
            categories.append(Json{{u"coding"_s, QJsonArray{coding}}});
        return categories;
    }

    Json makeMeta(const records::Reading& reading, QStringView profile) const
    {
        Json meta;
        if (!profile.isEmpty())
            meta[u"profile"] = QJsonArray{QString(u"http://hl7.org/fhir/StructureDefinition/"_s + profile.toString())};
        // A server keeps an observation's old tags when it is corrected, so only a file has any.
        if (m_type == Type::Collection) meta[u"tag"] = makeConditionCodings(reading);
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
                         {u"category"_s, makeCategories(reading)},
                         {u"code"_s, makeCodeableConcept(code)},
                         {u"subject"_s, makeSubject()},
                         {u"effectiveDateTime"_s, records::toIsoString(reading.at)}};
        if (observation[u"meta"].toObject().isEmpty()) observation.remove(u"meta");
        if (!reading.device.trimmed().isEmpty()) observation[u"device"] = Json{{u"display"_s, reading.device}};
        if (reading.posture)
            observation[u"extension"] = QJsonArray{
                Json{{u"url"_s, fhir::bodyPositionExtension.toString()},
                     {u"valueCodeableConcept"_s, makeCodeableConcept(fhir::bodyPosition(*reading.posture))}}};
        return observation;
    }

    const MessageContext& m_context;
    Type m_type;
    QString m_patientUrl;
    QJsonArray m_entries;
    bool m_simulated = false;
};

std::string serializeTransaction(FhirBundleWriter& bundle, const QString& messageId)
{
    bundle.addTransactionRequests();
    return bundle.serialize(makeIdentifier(fhir::tagSystemPrefix.toString() + u"message"_s, messageId));
}

} // namespace

std::string formatFhirBundle(const MessageContext& context, std::span<const OutboundReading> readings,
                             std::string_view pdf)
{
    FhirBundleWriter bundle(context, FhirBundleWriter::Type::Collection);
    for (const OutboundReading& reading : readings)
        bundle.addReading(reading);
    bundle.addChartReport(pdf);
    return bundle.serialize(makeIdentifier(uriSystem.toString(), toUuidUrn(QUuid::createUuid())));
}

std::string formatFhirTransaction(const MessageContext& context, const OutboundReading& reading,
                                  const QString& messageId)
{
    FhirBundleWriter bundle(context, FhirBundleWriter::Type::Transaction);
    bundle.addReading(reading);
    return serializeTransaction(bundle, messageId);
}

std::string formatFhirTransaction(const MessageContext& context, const OutboundReport& report, const QString& messageId)
{
    FhirBundleWriter bundle(context, FhirBundleWriter::Type::Transaction);
    bundle.addSignedReport(report);
    return serializeTransaction(bundle, messageId);
}

QString makeFhirPatientQuery(const records::Preferences& preferences, const QString& patientId)
{
    return makeIdentifierQuery(makeIdentifier(choosePatientIdSystem(preferences), patientId));
}

QString reduceFhirPatientToId(const QString& transaction)
{
    Json bundle = QJsonDocument::fromJson(transaction.toUtf8()).object();
    QJsonArray entries = bundle[u"entry"].toArray();
    const QJsonValue patient = entries.takeAt(0);
    for (QJsonValueRef each : entries) {
        Json entry = each.toObject();
        Json resource = entry[u"resource"].toObject();
        resource[u"subject"] = Json{{u"identifier"_s, patient[u"resource"][u"identifier"][0]}};
        entry[u"resource"] = resource;
        each = entry;
    }
    bundle[u"entry"] = entries;
    return QString::fromUtf8(QJsonDocument(bundle).toJson(QJsonDocument::Compact));
}

} // namespace sphygma::exchange
