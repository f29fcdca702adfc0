#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads the bytes of an EDF, EDF+ or BDF file, continuous or not. Time counts from its first sample.
Result<Recording> parseEdf(std::string_view bytes);

} // namespace sphygma::formats
