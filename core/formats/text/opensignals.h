#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Parses an OpenSignals text file, as recorded with BITalino and biosignalsplux devices. Returns nothing if the text
/// has no OpenSignals header.
std::optional<Result<Recording>> parseOpenSignals(std::string_view text);

} // namespace sphygma::formats
