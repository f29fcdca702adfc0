#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads delimited text with one row for each sample. `rate` serves a table with no time column.
Result<Recording> parseTableRecording(std::string_view text, std::optional<Hertz> rate);

} // namespace sphygma::formats
