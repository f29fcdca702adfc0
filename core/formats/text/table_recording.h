#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Parses delimited text with one row per sample. `rate` is the sampling rate of a table without a time column.
Result<Recording> parseTableRecording(std::string_view text, std::optional<Hertz> rate);

} // namespace sphygma::formats
