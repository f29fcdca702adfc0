#pragma once

#include "app/exchange/diary/sheet.h"

#include <QJsonObject>

namespace sphygma::exchange {

/// A row for each blood pressure in a bundle, with the heart rate of the same time. Throws `records::Failure`.
Sheet fhirSheetOf(const QJsonObject& resource);

} // namespace sphygma::exchange
