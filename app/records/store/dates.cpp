#include "app/records/store/dates.h"

#include "app/records/store/failure.h"

#include <QRegularExpression>
#include <QTimeZone>

namespace sphygma::records {

QDateTime timeWithOffset(QDate day, QTime time, int offsetS)
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    return {day, time, QTimeZone::fromSecondsAheadOfUtc(offsetS)};
#else
    return {day, time, Qt::OffsetFromUTC, offsetS};
#endif
}

std::set<int> localOffsetsAt(QDate day, QTime time)
{
    std::set<int> offsets;
    for (const int days : {-1, 1}) {
        const int offset = timeWithOffset(day, time, 0).addDays(days).toLocalTime().offsetFromUtc();
        if (timeWithOffset(day, time, offset).toLocalTime().offsetFromUtc() == offset) offsets.insert(offset);
    }
    return offsets;
}

QString toIsoString(const QDateTime& time)
{
    QString text = time.toOffsetFromUtc(time.offsetFromUtc()).toString(Qt::ISODate);
    return text.replace(u'Z', QStringLiteral("+00:00"));
}

QString offsetUnlessLocal(const QDateTime& time)
{
    const bool local = localOffsetsAt(time.date(), time.time()) == std::set{time.offsetFromUtc()};
    return local ? QString() : toIsoString(time).mid(19);
}

Message toDateArgument(QDate day)
{
    return Message::day(day.toString(Qt::ISODate).toStdString());
}

Result<QDate> parseDay(const QString& text)
{
    if (const QDate day = QDate::fromString(text.trimmed(), u"yyyy-MM-dd"); day.isValid()) return day;
    return fail(ErrorKind::Invalid,
                Message::tr("\"%1\" is not a valid date. Enter year, month and day, for example 1958-02-01.")
                    .arg(verbatim(text)));
}

Result<QDateTime> parseTime(const QString& text)
{
    static const QRegularExpression form(QStringLiteral(
        R"(^(\d{4}-\d\d-\d\d)[Tt ](\d\d:\d\d(?::\d\d)?)(?:(?<=:\d\d:\d\d)[.,]\d+)? ?(?:([Zz])|([+-])(0\d|1[0-4]):?([0-5]\d)?)?$)"));
    const auto parts = form.match(text.trimmed());
    const QDate day = QDate::fromString(parts.captured(1), Qt::ISODate);
    const QTime time = QTime::fromString(parts.captured(2), Qt::ISODate);
    if (!day.isValid() || !time.isValid() || parts.captured(2).startsWith(u"24"))
        return fail(
            ErrorKind::Invalid,
            Message::tr("\"%1\" is not a valid date and time. Use the form 2026-03-01T08:30 or 2026-03-01T08:30+01:00.")
                .arg(verbatim(text)));
    if (parts.hasCaptured(3) || parts.hasCaptured(4)) {
        const int minutes = 60 * parts.captured(5).toInt() + parts.captured(6).toInt();
        return timeWithOffset(day, time, (parts.captured(4) == u"-" ? -60 : 60) * minutes);
    }

    const std::set<int> offsets = localOffsetsAt(day, time);
    if (offsets.empty())
        return fail(ErrorKind::Invalid,
                    Message::tr("%1 does not exist in this time zone, because the clocks were put forward.")
                        .arg(verbatim(text)));
    QDateTime first = timeWithOffset(day, time, *offsets.rbegin());
    if (offsets.size() == 1) return first;
    return fail(ErrorKind::Invalid, Message::tr("%1 is ambiguous, because the clocks were put back. Enter %2 or %3.")
                                        .arg(verbatim(text))
                                        .arg(verbatim(toIsoString(first)))
                                        .arg(verbatim(toIsoString(timeWithOffset(day, time, *offsets.begin())))));
}

QString toMinutesText(Seconds duration)
{
    const long seconds = std::lround(duration);
    return QStringLiteral("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QLatin1Char('0'));
}

} // namespace sphygma::records
