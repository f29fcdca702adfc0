#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::cuff {

/// Returns the index of the cuff pressure channel. It is the channel named `wanted` if that is not empty. Otherwise it
/// is recognised by name and unit or, with a warning, as the only channel that contains a pressure ramp.
Result<std::size_t> findPressureChannel(const Recording& recording, std::string_view wanted, Warnings& warnings);

} // namespace sphygma::cuff
