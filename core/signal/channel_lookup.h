#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma {

/// The index of the channel that a user means. Letter case, punctuation and the unit may differ.
Result<std::size_t> channelCalled(const Recording& recording, std::string_view wanted);

} // namespace sphygma
