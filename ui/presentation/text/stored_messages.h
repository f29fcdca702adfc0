#pragma once

#include <QString>

namespace sphygma::ui {

/// Translates remarks that were stored as English text without message IDs, by matching them against the known message
/// patterns. Unrecognised text is returned unchanged. To display `Remarks`, pass their message to
/// `Formatter::formatMessage`, which calls this function when needed.
QString translateStoredText(const QString& english);

/// Returns the translation of a `Message` pattern.
QString translateMessagePattern(const char* pattern);

} // namespace sphygma::ui
