#pragma once

#include "core/base/error.h"
#include "core/base/units.h"

#include <QDateTime>

#include <set>

namespace sphygma::records {

/// The time, which tests replace. Both functions may be called from any thread.
struct Clock {
    /// The local time.
    std::function<QDateTime()> now;
    /// From some moment on. It does not jump when the clock is set.
    std::function<Seconds()> elapsed;
};

Clock systemClock();

/// To the second and with the UTC offset, like 2026-10-25T02:30:00+01:00.
QString isoText(const QDateTime& time);

/// The offsets from UTC, in seconds, under which this zone's clocks showed that time: none, one or two.
std::set<int> localOffsetsAt(QDate day, QTime time);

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

} // namespace sphygma::records
