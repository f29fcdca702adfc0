#pragma once

#include "app/records/store/dates.h"
#include "core/base/error.h"

#include <QDateTime>
#include <QLocale>

#include <optional>

// Parses the text that users enter in form fields, and formats values for editing in such fields.
namespace sphygma::ui {

/// Parses 1958-02-01, 1.2.1958 or 1 Feb 1958. A date with slashes is day-first in German and French. In English it
/// follows the `region`, and is refused unless that is an English-speaking one.
Result<QDate> parseDateInput(const QString& text, const QLocale& region = QLocale::system());
/// An empty text gives an invalid date.
Result<QDate> parseOptionalDateInput(const QString& text);
/// Returns an empty string for an invalid date.
QString formatDateInput(QDate day);

/// Parses a date, as `parseDateInput` does, followed by a time, or a time alone on `defaultDate`. An empty text means
/// `now`. A time in the future is rejected.
Result<QDateTime> parseDateTimeInput(const QString& text, const QDateTime& now, QDate defaultDate);
QString formatDateTimeInput(const QDateTime& time);

/// Parses a number with a decimal point or comma. Returns no value for an empty text.
Result<std::optional<double>> parseNumberInput(const QString& text);
/// These also check that the value is within the inclusive range. `what` names the value in the error message, as in
/// "The rate".
Result<std::optional<double>> parseNumberInRange(const QString& text, double minimum, double maximum,
                                                 const Message& what);
Result<std::optional<int>> parseIntegerInRange(const QString& text, int minimum, int maximum, const Message& what);
QString formatNumberInput(std::optional<double> number);

/// An empty text leaves that end of the period open.
Result<records::Period> parsePeriodInput(const QString& from, const QString& to);

} // namespace sphygma::ui
