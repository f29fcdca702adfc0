#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// The bytes of a continuous EDF+ file, in which annotations mark each channel's gaps. It names no person or date.
Result<std::string> edfOf(const Recording& recording, Warnings& losses);

} // namespace sphygma::formats
