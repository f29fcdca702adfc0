#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// A cell that a spreadsheet shows as this text: quoted where needed, and never a formula.
std::string csvText(std::string_view text);

/// The channels beside a time column, with every sample exact.
std::string csvOf(const Recording& recording);

/// A table's channel is named by its whole title, to which the new table would add the unit once more.
void dropUnitsFromNames(Recording& recording);

/// Reads what `csvOf` wrote, with the channels' names as they were: without the units that their titles gained.
Result<Recording> parseWrittenCsv(std::string_view text);

/// The two parts of `csvOf`, for channels that share one clock. `part` begins at the sample `first` of the whole.
std::string csvHeadOf(const Recording& recording);
std::string csvRowsOf(const Recording& part, std::size_t first);

/// By the name's ending: .csv, .edf or .hea. `None` for any other.
FileFormat formatWrittenTo(const std::filesystem::path& file);

/// The file itself, and those that may be written beside it.
std::vector<std::filesystem::path> filesWrittenFor(const std::filesystem::path& file);

/// Fails unless the name's ending gives a format, and its folder can be written to.
Result<void> checkRecordingCanBeWritten(const std::filesystem::path& file);

/// As CSV, or as EDF+ or WFDB with 16 bits over each channel's range. `losses` gains what the format cannot keep.
Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file, Warnings& losses);
Result<void> writeRecording(const Recording& recording, const std::filesystem::path& file);

} // namespace sphygma::formats
