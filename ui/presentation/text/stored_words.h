#pragma once

#include <QString>

namespace sphygma::ui {

/// The records keep the program's own remarks in English, so that each reader gets them in their language. This
/// recognises the messages that `english` was made of, and translates them. What it does not know stays as it is.
QString restated(const QString& english);

/// The translation of a pattern of `Message`.
QString translatedPattern(const char* pattern);

} // namespace sphygma::ui
