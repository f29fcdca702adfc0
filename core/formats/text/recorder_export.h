#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads a recorder's text export by its header, and any other text as a table. `rate` serves one that has neither
/// a time column nor a rate in its header.
Result<Recording> parseTextExport(std::string_view text, std::optional<Hertz> rate);

} // namespace sphygma::formats
