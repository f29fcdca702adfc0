#pragma once

#include "app/exchange/diary/sheet.h"

#include <QTime>

#include <map>

// Recognises the content of a diary's columns from their titles in English, German, French and Spanish.
namespace sphygma::exchange {

enum class DiaryField : std::uint8_t {
    Ignored,
    /// A date, with or without the time.
    Date,
    Time,
    /// A part of the day, such as "PM" or "evening".
    DayPart,
    TimeZone,
    Systolic,
    Diastolic,
    /// Systolic and diastolic pressure in one cell, such as 120/80.
    Pressure,
    Mean,
    Pulse,
    Note,
    Irregular,
    Movement,
    Error,
    Device,
    Arm,
    Posture,
    Person,
    /// One of the additional columns of Sphygma's own CSV format.
    Detail
};

constexpr auto namesOf(DiaryField /*tag*/)
{
    return std::array{"ignore",   "date", "time",    "day-part", "zone",      "systolic", "diastolic",
                      "pressure", "mean", "pulse",   "note",     "irregular", "movement", "error",
                      "device",   "arm",  "posture", "person",   "detail"};
}

/// One column of a diary, and the field that it was recognised as or assigned to.
struct DiaryColumn {
    std::string title;
    DiaryField field = DiaryField::Ignored;
    MmHg mmHgPerUnit = 1;
    /// The column's title and its group titles, normalised to lower-case words.
    std::string words;
    /// Whether the column holds a derived value, such as an average or a target, rather than readings.
    bool isDerived = false;
    /// The column's first cell.
    std::string example;
};

/// The fields that the user assigned manually, by zero-based column index.
using ColumnAssignments = std::map<std::size_t, DiaryField>;

/// Recognises the columns from a header row. `groups` are the rows of group titles directly above it.
std::vector<DiaryColumn> detectColumns(const SheetRow& titles, std::span<const SheetRow> groups, CellTextMode textMode);

/// The columns that belong to one reading. A row may hold several readings side by side.
struct ReadingColumns {
    std::multimap<DiaryField, std::size_t> columns;
    /// The following properties are taken from the titles of the reading's pressure column.
    std::optional<QTime> dayPart;
    std::optional<clinical::MeasurementSetting> setting;
    std::optional<clinical::Arm> arm;
    std::optional<clinical::Posture> posture;

    std::optional<std::size_t> findColumn(DiaryField field) const;
};

/// Groups the columns by reading. An error message lists the column titles.
Result<std::vector<ReadingColumns>> groupReadingColumns(std::span<const DiaryColumn> columns);

} // namespace sphygma::exchange
