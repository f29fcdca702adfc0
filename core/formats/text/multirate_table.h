#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

// Sphygma's CSV format for channels that differ in sampling rate or length. It has a row for each instant at which any
// channel has a sample. An empty cell can therefore mean either a gap or that no sample is due, so comment lines give
// each channel's rate and length.
namespace sphygma::formats {

/// Formats the whole table: the comment lines, the header row `titles` and the data rows.
std::string formatMultirateTable(const Recording& recording, std::string_view titles);

bool isMultirateTable(std::string_view text);
Result<Recording> parseMultirateTable(std::string_view text);

} // namespace sphygma::formats
