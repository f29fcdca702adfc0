#pragma once

#include "core/base/enum_names.h"

#include <QDateTime>

// Parses dates and times in the many notations that diaries use.
namespace sphygma::exchange {

enum class DateOrder : std::uint8_t { DayFirst, MonthFirst, YearFirst };

constexpr auto namesOf(DateOrder /*tag*/)
{
    return std::array{"dmy", "mdy", "ymd"};
}

/// A date of three numbers whose order is not evident from the notation, such as 01/02/2026.
struct AmbiguousDate {
    std::array<int, 3> numbers{};
    /// Whether it has dots, as in 01.02.2026. Every locale that uses this notation puts the day first.
    bool dotted = false;
    bool dashed = false;
    /// Whether the year could come first, as in 26-02-01 or 26/02/01.
    bool yearMayBeFirst = false;

    /// Returns an invalid date if it does not exist in that order. A two-digit year is expanded to the latest year that
    /// is not after `thisYear` + 1.
    QDate toDate(DateOrder order, int thisYear) const;
};

/// The date and time parsed from a cell. Any part may be missing.
struct ParsedDateTime {
    QDate day;
    std::optional<AmbiguousDate> ambiguousDate;
    std::optional<QTime> time;
    /// Whether the time was derived from a word such as "morning".
    bool isApproximate = false;
    std::optional<int> utcOffsetS;

    bool hasDate() const { return day.isValid() || ambiguousDate; }
};

/// Selects the interpretation of a bare number that could be either a date or a time.
enum class DateTimeHint : std::uint8_t { Date, Time };

/// Returns nothing if the cell contains anything unrecognised, or a date or time that does not exist.
std::optional<ParsedDateTime> parseDateTime(std::string_view cell, DateTimeHint expected, int thisYear);

/// Converts a spreadsheet serial date, which counts days since 30 December 1899.
ParsedDateTime fromSerialDate(double serial);

/// Returns the nominal time for a word such as "morning" or "soir", if the text contains one.
std::optional<QTime> findDayPart(std::string_view text);

/// Converts a 12-hour time to 24 hours using the part of the day: 7:45 in the evening is 19:45.
QTime adjustToDayPart(QTime time, QTime dayPart);

} // namespace sphygma::exchange
