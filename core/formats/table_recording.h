#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// The line above the header by which a table says that it came from the simulator.
inline constexpr std::string_view simulatedNote = "# Simulated by Sphygma: not a recording of a person";

/// Reads delimited text with one row for each sample. `rate` serves a table with no time column.
Result<Recording> parseTableRecording(std::string_view text, std::optional<Hertz> rate);

} // namespace sphygma::formats
