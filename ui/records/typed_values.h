#pragma once

#include <QDateTime>

#include <optional>

// What people type into a form, and how a form offers it. Reading throws `records::Failure`.
namespace sphygma::ui {

/// 1958-02-01, 1.2.1958 or 1 Feb 1958. A date with slashes could mean two days, and is refused.
QDate dayTyped(const QString& text);

/// A day as above and a time, or a time alone for `usualDay`. Nothing means `now`. A later time is refused.
QDateTime timeTyped(const QString& text, const QDateTime& now, QDate usualDay);
QString timeToType(const QDateTime& time);

/// With a decimal point or comma. None for no text.
std::optional<double> numberTyped(const QString& text);
QString numberToType(std::optional<double> number);

} // namespace sphygma::ui
