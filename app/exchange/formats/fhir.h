#pragma once

#include "app/exchange/formats/outbound_reading.h"

// Writes FHIR R4 resources that follow the vital signs profiles.
namespace sphygma::exchange {

/// Returns a collection bundle with the patient, the readings and their PDF report.
std::string formatFhirBundle(const MessageContext& context, std::span<const OutboundReading> readings,
                             std::string_view pdf);

/// Returns an idempotent transaction bundle: it creates the patient only if absent, and updates each observation by its
/// identifier. A server that receives it twice stores it once.
std::string formatFhirTransaction(const MessageContext& context, const OutboundReading& reading,
                                  const QString& messageId);
std::string formatFhirTransaction(const MessageContext& context, const OutboundReport& report,
                                  const QString& messageId);

/// Returns the URL query that searches for the patient with this ID, in the identifier system of the messages.
QString makeFhirPatientQuery(const records::Preferences& preferences, const QString& patientId);

/// Removes the patient from a transaction, whose resources then name their subject by its identifier alone.
QString reduceFhirPatientToId(const QString& transaction);

} // namespace sphygma::exchange
