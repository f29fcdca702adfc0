#pragma once

#include "core/beats/detection.h"

namespace sphygma::beats {

template <typename Mark>
using Found [[deprecated("Use ChannelDetection.")]] = ChannelDetection<Mark>;

using Detection [[deprecated("Use BeatDetection.")]] = BeatDetection;

} // namespace sphygma::beats
