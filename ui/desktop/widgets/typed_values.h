#pragma once

#include "core/base/error.h"

#include <QDateTime>

#include <optional>

// Parses what people type into a form, and formats values in the way that a form offers them.
namespace sphygma::ui {

/// 1958-02-01, 1.2.1958 or 1 Feb 1958. Outside French a date with slashes could mean two days, and is refused.
Result<QDate> dayTyped(const QString& text);
/// Empty for none.
QString dayToType(QDate day);

/// A day as above and a time, or a time alone for `usualDay`. Nothing means `now`. A later time is refused.
Result<QDateTime> timeTyped(const QString& text, const QDateTime& now, QDate usualDay);
QString timeToType(const QDateTime& time);

/// With a decimal point or comma. None for no text.
Result<std::optional<double>> numberTyped(const QString& text);
/// `what` names it in a refusal: "The rate".
Result<std::optional<double>> typedWithin(const QString& text, double least, double most, const Message& what);
Result<std::optional<int>> countWithin(const QString& text, int least, int most, const Message& what);
QString numberToType(std::optional<double> number);

} // namespace sphygma::ui
