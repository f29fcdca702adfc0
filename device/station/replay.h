#pragma once

#include "device/station/address.h"

namespace sphygma::device {

/// A recording in the place of the device that it could have come from: a cuff, a box or an oximeter.
Result<Connection> replayOf(const std::string& file, std::optional<Hertz> rate, double speed, LinkListener listener);

} // namespace sphygma::device
