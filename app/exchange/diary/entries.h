#pragma once

#include "app/exchange/diary/diary.h"

// Converts a diary's rows to readings whose dates have not been resolved yet.
namespace sphygma::exchange {

/// One reading from a diary row, with its date and time as they were written.
struct DiaryEntry {
    std::size_t line = 0;
    /// The worksheet's name. It is empty unless the workbook has several.
    std::string_view sheet;
    /// The reading without its timestamp, or the reason why the row is rejected.
    Result<records::Reading> reading;
    /// The reason why the row has no pressures, if it records a failed measurement. In an ABPM study, failed
    /// measurements are kept because they determine its validity. In any other diary, this is the reason for rejecting
    /// the row.
    std::optional<Message> failure;
    ParsedDateTime dateTime;
    /// The number of days to add to a date that was copied from a row above.
    int daysLater = 0;
    std::string_view dateText;
    std::string_view zone;
    std::string_view person;
    bool hasExplicitSetting = false;
    bool mayRepeat = false;
};

/// Parses all sections into entries, which refer to text in `sheets`. Stores the first section's columns in `diary`.
/// Throws `records::Failure` if no section can be read.
std::vector<DiaryEntry> parseEntries(const Sheets& sheets, const DiaryOptions& options, Diary& diary);

/// Appends an entry for each reading in the row.
void addEntries(const Sheet& sheet, const SheetRow& row, std::span<const DiaryColumn> columns,
                std::span<const ReadingColumns> readings, int thisYear, std::vector<DiaryEntry>& entries);

} // namespace sphygma::exchange
