#pragma once

#include "core/base/names.h"

#include <QDateTime>

// Dates and times as diaries spell them.
namespace sphygma::exchange {

enum class DateOrder : std::uint8_t { DayFirst, MonthFirst, YearFirst };

constexpr auto namesOf(DateOrder /*tag*/)
{
    return std::array{"dmy", "mdy", "ymd"};
}

/// Three numbers whose order the spelling does not settle, like 01/02/2026.
struct OpenDate {
    std::array<int, 3> numbers{};
    /// Like 01.02.2026, which puts the day first wherever it is written.
    bool dotted = false;
    bool dashed = false;
    /// Like 26-02-01 or 26/02/01.
    bool yearMayLead = false;

    /// Invalid if there is no such day. A year of two digits is the latest that does not lie after `thisYear` + 1.
    QDate in(DateOrder order, int thisYear) const;
};

/// What a cell says. Any part may be missing.
struct Moment {
    QDate day;
    std::optional<OpenDate> open;
    std::optional<QTime> time;
    /// The time stands for a word, like "morning".
    bool vague = false;
    std::optional<int> utcOffsetS;

    bool hasDate() const { return day.isValid() || open; }
};

/// Which reading wins where a bare number could be either.
enum class Expect : std::uint8_t { Date, Time };

/// None if the cell holds anything that is not understood, or a day or a time that does not exist.
std::optional<Moment> parseMoment(std::string_view cell, Expect expected, int thisYear);

/// A spreadsheet's count of days since the end of 1899.
Moment momentOfSerial(double serial);

/// The time that stands for "morning", "soir" and the like, if the text has such a word.
std::optional<QTime> dayPartIn(std::string_view text);

/// In the evening, 7:45 is 19:45.
QTime timeWithin(QTime time, QTime dayPart);

} // namespace sphygma::exchange
