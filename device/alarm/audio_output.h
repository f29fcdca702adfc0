#pragma once

#include "core/base/error.h"

#include <cstdint>
#include <span>
#include <stop_token>

namespace sphygma::device {

/// Plays mono samples at `alarmSampleRate` on the default audio output, and returns when they end or `stop` is
/// requested. It needs a QCoreApplication. Always call it on the same thread, which then owns Qt's connection to the
/// sound server.
Result<void> playOnDefaultOutput(std::span<const std::int16_t> samples, const std::stop_token& stop);

} // namespace sphygma::device
