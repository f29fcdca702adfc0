#pragma once

#include "app/exchange/diary/sheet.h"

#include <QTime>

#include <map>

// What a diary's columns hold, by their titles in English, German, French and Spanish.
namespace sphygma::exchange {

enum class Field : std::uint8_t {
    Ignored,
    /// With or without the time.
    Date,
    Time,
    /// "PM", or "evening".
    DayPart,
    Zone,
    Systolic,
    Diastolic,
    /// Like 120/80.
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
    /// One of the further columns of Sphygma's own CSV.
    Detail
};

constexpr auto namesOf(Field /*tag*/)
{
    return std::array{"ignore",   "date", "time",    "day-part", "zone",      "systolic", "diastolic",
                      "pressure", "mean", "pulse",   "note",     "irregular", "movement", "error",
                      "device",   "arm",  "posture", "person",   "detail"};
}

struct Column {
    std::string title;
    Field field = Field::Ignored;
    MmHg unit = 1;
    /// Its title and those of its groups, in plain words.
    std::string words;
    /// An average or a target, and no reading.
    bool derived = false;
    /// Its first cell.
    std::string example;
};

/// Assigned by hand, by the column's place from 0.
using Assignments = std::map<std::size_t, Field>;

/// How many different fields the cells name. None if any of them is a number or a date.
std::size_t fieldsNamedIn(const SheetRow& row);

/// `groups` are the rows right above the titles.
std::vector<Column> columnsOf(const SheetRow& titles, std::span<const SheetRow> groups, Spelling spelling);

/// A row may hold several readings side by side. These are the columns of one.
struct Slot {
    std::multimap<Field, std::size_t> columns;
    /// What the titles of its pressure say.
    std::optional<QTime> dayPart;
    std::optional<clinical::Setting> setting;
    std::optional<clinical::Arm> arm;
    std::optional<clinical::Posture> posture;

    std::optional<std::size_t> columnOf(Field field) const;
};

/// The error lists the columns.
Result<std::vector<Slot>> slotsOf(std::span<const Column> columns);

} // namespace sphygma::exchange
