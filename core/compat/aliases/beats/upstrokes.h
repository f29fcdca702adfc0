#pragma once

#include "core/beats/upstrokes.h"

namespace sphygma::beats {

using PulsePiece [[deprecated("Use PulseChunk.")]] = PulseChunk;

} // namespace sphygma::beats
