#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

// Sphygma's table for channels that differ in rate or length. It has a row for each moment at which any channel has
// a sample. An empty cell may thus be a gap or no sample at all, so comment lines give each rate and length.
namespace sphygma::formats {

/// The comment lines, and the rows that follow `titles`.
std::string mixedTableOf(const Recording& recording, std::string_view titles);

bool isMixedTable(std::string_view text);
Result<Recording> parseMixedTable(std::string_view text);

} // namespace sphygma::formats
