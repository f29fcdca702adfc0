#pragma once

#include "device/link/link.h"
#include "device/simulator/setup.h"

#include <memory>

namespace sphygma::device {

/// A simulated device in this process, behind the same bytes as one on a port.
std::shared_ptr<Link> openSimulatorLink(const simulator::Setup& setup, LinkListener listener);

} // namespace sphygma::device
