#pragma once

#include "core/beats/pairing.h"

namespace sphygma::beats {

using Pairing [[deprecated("Use PulsePairing.")]] = PulsePairing;

} // namespace sphygma::beats
