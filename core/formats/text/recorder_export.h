#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Parses a recorder's text export if its header is recognised, and any other text as a generic table. `rate` is the
/// sampling rate of a table that has neither a time column nor a rate in its header.
Result<Recording> parseTextExport(std::string_view text, std::optional<Hertz> rate);

} // namespace sphygma::formats
