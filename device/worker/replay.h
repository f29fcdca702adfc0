#pragma once

#include "device/worker/device_address.h"

namespace sphygma::device {

/// Replays a recording as the kind of device that could have made it: a cuff, an acquisition unit or an oximeter.
Result<DeviceEndpoint> openReplay(const std::string& file, std::optional<Hertz> rate, double speed,
                                  LinkListener listener);

} // namespace sphygma::device
