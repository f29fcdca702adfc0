#pragma once

#include "app/exchange/formats/outgoing.h"

// FHIR R4, by the profiles `bp` and `heartrate`.
namespace sphygma::exchange {

/// A collection of the patient, the readings and their report.
std::string fhirBundleOf(const Letterhead& head, std::span<const Outgoing> readings, std::string_view pdf);

/// It adds the patient unless they are there, and puts each observation under its identifier. So a server that gets it
/// twice holds it once.
std::string fhirTransactionOf(const Letterhead& head, const Outgoing& reading, const QString& messageId);

/// None if the body of a server's answer confirms each entry of the `transaction`. Otherwise what it says instead.
std::optional<QString> objectionIn(const QByteArray& answer, const QByteArray& transaction);

} // namespace sphygma::exchange
