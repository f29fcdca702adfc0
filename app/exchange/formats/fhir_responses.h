#pragma once

#include <QString>

#include <optional>

// Interprets a FHIR server's responses to the requests that send one transaction.
namespace sphygma::exchange {

/// Returns nothing if the server's response confirms every entry of `transaction`. Otherwise returns the server's error
/// text, which may be empty.
std::optional<QString> findFhirError(const QByteArray& responseBody, const QByteArray& transaction);

/// How a transaction finds its patient on the server, and the date of birth that this patient must have.
struct FhirPatientMatch {
    /// The search parameters, percent-encoded.
    QString query;
    QString birthDate;

    bool operator==(const FhirPatientMatch&) const = default;
};

FhirPatientMatch findPatientMatch(const QByteArray& transaction);
/// Whether the search found a patient with a different date of birth. A date that is missing or has only a year does
/// not differ in what it omits.
bool hasOtherBirthDate(const QByteArray& searchResult, const FhirPatientMatch& expected);

} // namespace sphygma::exchange
