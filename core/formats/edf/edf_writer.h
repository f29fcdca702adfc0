#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Encodes a recording as a continuous EDF+ file, with annotations that mark each channel's gaps. The file contains no
/// patient identification or date. Any loss of information is reported in `losses`.
Result<std::string> encodeEdf(const Recording& recording, Warnings& losses);

} // namespace sphygma::formats
