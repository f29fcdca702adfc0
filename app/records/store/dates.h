#pragma once

#include "core/base/error.h"
#include "core/base/units.h"

#include <QDateTime>

#include <set>

namespace sphygma::records {

/// Makes a timestamp from a local date and time that are `offsetS` seconds ahead of UTC.
QDateTime timeWithOffset(QDate day, QTime time, int offsetS);

/// Formats as ISO 8601 with seconds and the UTC offset, such as 2026-10-25T02:30:00+01:00.
QString toIsoString(const QDateTime& time);

/// The UTC offsets, in seconds, at which this local time occurred. Around a daylight saving change there are none or
/// two.
std::set<int> localOffsetsAt(QDate day, QTime time);

/// Formats the UTC offset, such as +01:00. Returns an empty string if the time is unambiguous in the local zone without
/// it.
QString offsetUnlessLocal(const QDateTime& time);

/// Wraps a date as a `Message` argument.
Message toDateArgument(QDate day);

/// Parses an ISO 8601 date such as 2026-10-25.
Result<QDate> parseDay(const QString& text);

/// Parses an ISO 8601 timestamp. Without an offset it is local time, and is rejected if a daylight saving change
/// skipped or repeated it.
Result<QDateTime> parseTime(const QString& text);

/// An inclusive range of dates, compared with each reading's own local date. An invalid date leaves that end open.
struct Period {
    QDate from;
    QDate to;

    bool contains(QDate day) const { return (!from.isValid() || day >= from) && (!to.isValid() || day <= to); }
};

/// Formats a duration like "5:00".
QString toMinutesText(Seconds duration);

/// Whether a time that a user entered is in the future, allowing for a wall clock that is five minutes fast.
inline bool isInFuture(const QDateTime& time, const QDateTime& now)
{
    constexpr qint64 toleranceS = 300;
    return now.secsTo(time) > toleranceS;
}

} // namespace sphygma::records
