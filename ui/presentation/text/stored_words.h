#pragma once

#include <QString>

namespace sphygma::ui {

/// Translates remarks that were stored without message ids, by recognising their English patterns. Text that it does
/// not recognise stays as it is. To show `Remarks`, pass their message to `Wording::of`, which calls this if needed.
QString restated(const QString& english);

/// The translation of a pattern of `Message`.
QString translatedPattern(const char* pattern);

} // namespace sphygma::ui
