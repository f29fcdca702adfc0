#pragma once

#include "core/base/error.h"
#include "core/base/units.h"

#include <QDateTime>

#include <set>

namespace sphygma::records {

/// The moment at which a clock that is `offsetS` seconds ahead of UTC shows this day and time.
QDateTime timeWithOffset(QDate day, QTime time, int offsetS);

/// To the second and with the UTC offset, like 2026-10-25T02:30:00+01:00.
QString isoText(const QDateTime& time);

/// The offsets from UTC, in seconds, under which this zone's clocks showed that time: none, one or two.
std::set<int> localOffsetsAt(QDate day, QTime time);

/// Like +01:00. Empty if the time means the same without it, on this zone's clocks.
QString offsetUnlessLocal(const QDateTime& time);

/// As the argument of a message.
Message messageOf(QDate day);

/// Reads 2026-10-25.
Result<QDate> parseDay(const QString& text);

/// Reads ISO 8601. Without an offset it is local time, and refused if the clocks skipped it or showed it twice.
Result<QDateTime> parseTime(const QString& text);

/// Days by each reading's own calendar, both included. An invalid date leaves that end open.
struct Period {
    QDate from;
    QDate to;

    bool holds(QDate day) const { return (!from.isValid() || day >= from) && (!to.isValid() || day <= to); }
};

/// Formats a duration like "5:00".
QString toMinutesText(Seconds duration);

/// Whether a time that somebody typed cannot have come yet. It allows for a wall clock that is five minutes fast.
inline bool liesInFuture(const QDateTime& time, const QDateTime& now)
{
    constexpr qint64 toleranceS = 300;
    return now.secsTo(time) > toleranceS;
}

} // namespace sphygma::records
