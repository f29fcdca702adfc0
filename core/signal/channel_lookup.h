#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma {

/// Returns the index of the channel named `wanted`. Without an exact match, letter case, punctuation and a trailing
/// unit are ignored.
Result<std::size_t> findChannelByName(const Recording& recording, std::string_view wanted);

} // namespace sphygma
