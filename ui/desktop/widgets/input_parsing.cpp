#include "ui/desktop/widgets/input_parsing.h"

#include "app/records/store/dates.h"
#include "app/records/store/failure.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/language.h"

#include <QLocale>
#include <QRegularExpression>

namespace sphygma::ui {

Result<QDate> parseDateInput(const QString& text, const QLocale& region)
{
    for (const QStringView format : {u"yyyy-M-d", u"d.M.yyyy", u"d MMM yyyy", u"d MMMM yyyy"})
        if (const QDate day = QLocale().toDate(text.simplified(), format.toString()); day.isValid()) return day;
    const QString regional =
        region.language() == QLocale::English ? region.dateFormat(QLocale::ShortFormat) : QString();
    const bool isMonthFirst = isEnglishLocale() && regional.startsWith(u'M');
    if (const QDate day = QDate::fromString(text.trimmed(), isMonthFirst ? u"M/d/yyyy" : u"d/M/yyyy");
        day.isValid() && (!isEnglishLocale() || isMonthFirst || regional.startsWith(u'd')))
        return day;
    return fail(ErrorKind::Invalid, Message::tr("\"%1\" is not a valid date. Use the format 1958-02-21 or 21.2.1958.")
                                        .arg(records::verbatim(text)));
}

Result<QDate> parseOptionalDateInput(const QString& text)
{
    return text.trimmed().isEmpty() ? QDate() : parseDateInput(text);
}

QString formatDateInput(QDate day)
{
    return isEnglishLocale() ? day.toString(Qt::ISODate) : Formatter::formatDate(day);
}

Result<QDateTime> parseDateTimeInput(const QString& text, const QDateTime& now, QDate defaultDate)
{
    if (text.trimmed().isEmpty()) return now;
    static const QRegularExpression pattern(
        QStringLiteral(R"(^(?:(.+)[ T])?(\d\d?)(:\d\d)(:\d\d)? ?(Z|[+-]\d\d:\d\d)?$)"));
    const QRegularExpressionMatch parts = pattern.match(text.simplified());
    if (!parts.hasMatch())
        return fail(ErrorKind::Invalid,
                    Message::tr("\"%1\" is not a valid time. Use the format 8:30 or 2026-03-21 8:30.")
                        .arg(records::verbatim(text)));
    const Result<QDate> day = parts.hasCaptured(1) ? parseDateInput(parts.captured(1)) : defaultDate;
    if (!day) return std::unexpected(day.error());
    auto time = records::parseTime(day->toString(Qt::ISODate) + u'T' + parts.captured(2).rightJustified(2, u'0') +
                                   parts.captured(3) + parts.captured(4) + parts.captured(5));
    if (time && records::isInFuture(*time, now))
        return fail(ErrorKind::Invalid, Message::tr("The time is in the future."));
    return time;
}

QString formatDateTimeInput(const QDateTime& time)
{
    return formatDateInput(time.date()) + time.time().toString(u" HH:mm:ss") + records::offsetUnlessLocal(time);
}

Result<std::optional<double>> parseNumberInput(const QString& text)
{
    if (text.trimmed().isEmpty()) return std::nullopt;
    bool ok = false;
    const double number = QString(text).replace(u',', u'.').toDouble(&ok);
    if (!ok || !std::isfinite(number))
        return fail(ErrorKind::Invalid, Message::tr("\"%1\" is not a number.").arg(records::verbatim(text)));
    return number;
}

QString formatNumberInput(std::optional<double> number)
{
    return number ? QString::number(*number).replace(u'.', QLocale().decimalPoint()) : QString();
}

Result<std::optional<double>> parseNumberInRange(const QString& text, double minimum, double maximum,
                                                 const Message& what)
{
    auto number = parseNumberInput(text);
    if (number && *number && (**number < minimum || **number > maximum))
        return fail(ErrorKind::Invalid,
                    Message::tr("%1 must be between %2 and %3.").arg(what).arg(minimum).arg(maximum));
    return number;
}

Result<std::optional<int>> parseIntegerInRange(const QString& text, int minimum, int maximum, const Message& what)
{
    const auto parsed = parseNumberInRange(text, minimum, maximum, what);
    if (!parsed) return std::unexpected(parsed.error());
    const std::optional<double> number = *parsed;
    if (number && *number != std::round(*number))
        return fail(ErrorKind::Invalid, Message::tr("%1 must be a whole number.").arg(what));
    return number ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

Result<records::Period> parsePeriodInput(const QString& from, const QString& to)
{
    return records::catchErrors([&] {
        const auto readDate = [](const QString& text) {
            return text.trimmed().isEmpty() ? QDate() : records::unwrap(parseDateInput(text));
        };
        const records::Period period{readDate(from), readDate(to)};
        if (period.to.isValid() && period.from > period.to)
            records::throwError(ErrorKind::Invalid, Message::tr("The start date is after the end date."));
        return period;
    });
}

} // namespace sphygma::ui
