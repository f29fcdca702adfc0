#pragma once

#include "app/exchange/diary/sheet.h"

#include <QJsonObject>

namespace sphygma::exchange {

/// Converts a FHIR bundle to a sheet with a row for each blood pressure, joined with the heart rate of the same time.
/// Throws `records::Failure`.
Sheet parseFhirSheet(const QJsonObject& resource);

} // namespace sphygma::exchange
