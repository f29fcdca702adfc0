#pragma once

#include "core/base/message.h"

#include <QDateTime>

#include <optional>

// What people type into a form, and how a form offers it. Reading throws `records::Failure`.
namespace sphygma::ui {

/// 1958-02-01, 1.2.1958 or 1 Feb 1958. Outside French a date with slashes could mean two days, and is refused.
QDate dayTyped(const QString& text);
/// Empty for none.
QString dayToType(QDate day);

/// A day as above and a time, or a time alone for `usualDay`. Nothing means `now`. A later time is refused.
QDateTime timeTyped(const QString& text, const QDateTime& now, QDate usualDay);
QString timeToType(const QDateTime& time);

/// With a decimal point or comma. None for no text.
std::optional<double> numberTyped(const QString& text);
/// `what` names it in a refusal: "The rate".
std::optional<double> typedWithin(const QString& text, double least, double most, const Message& what);
std::optional<int> countWithin(const QString& text, int least, int most, const Message& what);
QString numberToType(std::optional<double> number);

} // namespace sphygma::ui
