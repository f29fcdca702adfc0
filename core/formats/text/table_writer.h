#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Formats text as a CSV cell. It is quoted where needed, and escaped so that a spreadsheet program never evaluates it
/// as a formula.
std::string escapeCsvCell(std::string_view text);

/// Formats a recording as CSV, with a time column and one column per channel. Every sample is written exactly.
std::string toCsv(const Recording& recording);

/// Removes a trailing " [unit]" from the channel names. A channel read from a table is named after its whole column
/// title, so writing it again would repeat the unit.
void dropUnitsFromNames(Recording& recording);

/// Parses the output of `toCsv` and restores the original channel names, without the units that were added to the
/// titles.
Result<Recording> parseSphygmaCsv(std::string_view text);

/// Returns whether all channels have the same sampling rate and length.
bool hasUniformChannels(const Recording& recording);

/// These two functions produce the output of `toCsv` in parts, for channels of equal rate and length. `part` starts at
/// sample `first` of the whole recording.
std::string formatCsvHeader(const Recording& recording);
std::string formatCsvRows(const Recording& part, std::size_t first);

} // namespace sphygma::formats
