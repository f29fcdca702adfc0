#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::cuff {

/// The index of the channel that holds the cuff's pressure: the one called `wanted`, if that is not empty; else by
/// name and unit; else the only one that rises and falls as a cuff does, which adds a warning.
Result<std::size_t> findPressureChannel(const Recording& recording, std::string_view wanted, Warnings& warnings);

} // namespace sphygma::cuff
