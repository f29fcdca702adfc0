#include "app/exchange/formats/fhir_responses.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

QString outcomeDiagnostics(const QJsonValue& outcome)
{
    const QJsonValue issue = outcome[u"issue"][0];
    return issue[u"diagnostics"].toString(issue[u"details"][u"text"].toString());
}

} // namespace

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

FhirPatientMatch findPatientMatch(const QByteArray& transaction)
{
    const QJsonValue patient = QJsonDocument::fromJson(transaction)[u"entry"][0];
    return {patient[u"request"][u"ifNoneExist"].toString(), patient[u"resource"][u"birthDate"].toString()};
}

bool hasOtherBirthDate(const QByteArray& searchResult, const FhirPatientMatch& expected)
{
    const QJsonArray entries = QJsonDocument::fromJson(searchResult)[u"entry"].toArray();
    return std::ranges::any_of(entries, [&expected](const QJsonValue& entry) {
        return !expected.birthDate.startsWith(entry[u"resource"][u"birthDate"].toString());
    });
}

} // namespace sphygma::exchange
