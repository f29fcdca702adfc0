#pragma once

#include "app/exchange/diary/diary.h"

// From rows to readings whose dates are still as they were written.
namespace sphygma::exchange {

struct Entry {
    std::size_t line = 0;
    /// Empty unless the workbook has several.
    std::string_view sheet;
    /// Without its time. Or why the row is rejected.
    Result<records::Reading> reading;
    /// Why the row has no pressures, if it records an attempt that failed. A recorder's attempts are kept, since they
    /// decide whether its recording is valid. In any other diary this is the reason to reject the row.
    std::optional<Message> failure;
    Moment moment;
    /// Than the date that it has taken from a row above.
    int daysLater = 0;
    std::string_view dateText;
    std::string_view zone;
    std::string_view person;
    bool statesSetting = false;
    bool mayRepeat = false;
};

/// The entries point into the `sheets`. Notes the first section's columns in `diary`.
/// Throws `records::Failure` if no section can be read.
std::vector<Entry> entriesOf(const Sheets& sheets, const DiaryOptions& options, Diary& diary);

/// One for each slot of the row that holds anything.
void addEntries(const Sheet& sheet, const SheetRow& row, std::span<const Column> columns,
                std::span<const Slot> readings, int thisYear, std::vector<Entry>& entries);

} // namespace sphygma::exchange
