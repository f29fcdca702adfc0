#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads the text file of OpenSignals, for BITalino and biosignalsplux. None if the text has no such header.
std::optional<Result<Recording>> parseOpenSignals(std::string_view text);

} // namespace sphygma::formats
