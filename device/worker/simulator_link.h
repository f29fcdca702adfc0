#pragma once

#include "device/link/link.h"
#include "device/simulator/simulator_config.h"

#include <memory>

namespace sphygma::device {

/// Opens a link to an in-process simulated device, which uses the same byte protocol as a device on a serial port.
std::shared_ptr<Link> openSimulatorLink(const simulator::SimulatorConfig& setup, LinkListener listener);

} // namespace sphygma::device
