#include "ui/desktop/widgets/typed_values.h"

#include "app/records/store/dates.h"
#include "app/records/store/failure.h"
#include "ui/presentation/text/language.h"
#include "ui/presentation/text/wording.h"

#include <QLocale>
#include <QRegularExpression>

namespace sphygma::ui {

Result<QDate> dayTyped(const QString& text)
{
    for (const QStringView format : {u"yyyy-M-d", u"d.M.yyyy", u"d MMM yyyy", u"d MMMM yyyy"})
        if (const QDate day = QLocale().toDate(text.simplified(), format.toString()); day.isValid()) return day;
    // In English a slash leaves open which is the day.
    if (const QDate day = QDate::fromString(text.trimmed(), u"d/M/yyyy");
        day.isValid() && QLocale().language() == QLocale::French)
        return day;
    return fail(
        ErrorKind::Invalid,
        Message::tr("\"%1\" is not a date. Write it like 1958-02-21 or 21.2.1958.").arg(records::verbatim(text)));
}

QString dayToType(QDate day)
{
    return speaksEnglish() ? day.toString(Qt::ISODate) : Wording::day(day);
}

Result<QDateTime> timeTyped(const QString& text, const QDateTime& now, QDate usualDay)
{
    if (text.trimmed().isEmpty()) return now;
    static const QRegularExpression form(
        QStringLiteral(R"(^(?:(.+)[ T])?(\d\d?)(:\d\d)(:\d\d)? ?(Z|[+-]\d\d:\d\d)?$)"));
    const QRegularExpressionMatch parts = form.match(text.simplified());
    if (!parts.hasMatch())
        return fail(
            ErrorKind::Invalid,
            Message::tr("\"%1\" is not a time. Write it like 8:30 or 2026-03-21 8:30.").arg(records::verbatim(text)));
    const Result<QDate> day = parts.hasCaptured(1) ? dayTyped(parts.captured(1)) : usualDay;
    if (!day) return std::unexpected(day.error());
    auto time = records::parseTime(day->toString(Qt::ISODate) + u'T' + parts.captured(2).rightJustified(2, u'0') +
                                   parts.captured(3) + parts.captured(4) + parts.captured(5));
    if (time && records::liesInFuture(*time, now))
        return fail(ErrorKind::Invalid, Message::tr("The time lies in the future."));
    return time;
}

QString timeToType(const QDateTime& time)
{
    return dayToType(time.date()) + time.time().toString(u" HH:mm:ss") + records::offsetUnlessLocal(time);
}

Result<std::optional<double>> numberTyped(const QString& text)
{
    if (text.trimmed().isEmpty()) return std::nullopt;
    bool read = false;
    const double number = QString(text).replace(u',', u'.').toDouble(&read);
    if (!read || !std::isfinite(number))
        return fail(ErrorKind::Invalid, Message::tr("\"%1\" is not a number.").arg(records::verbatim(text)));
    return number;
}

QString numberToType(std::optional<double> number)
{
    return number ? QString::number(*number).replace(u'.', QLocale().decimalPoint()) : QString();
}

Result<std::optional<double>> typedWithin(const QString& text, double least, double most, const Message& what)
{
    auto number = numberTyped(text);
    if (number && *number && (**number < least || **number > most))
        return fail(ErrorKind::Invalid, Message::tr("%1 must be from %2 to %3.").arg(what).arg(least).arg(most));
    return number;
}

Result<std::optional<int>> countWithin(const QString& text, int least, int most, const Message& what)
{
    const auto typed = typedWithin(text, least, most, what);
    if (!typed) return std::unexpected(typed.error());
    const std::optional<double> number = *typed;
    if (number && *number != std::round(*number))
        return fail(ErrorKind::Invalid, Message::tr("%1 must be a whole number.").arg(what));
    return number ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

} // namespace sphygma::ui
