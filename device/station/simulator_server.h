#pragma once

#include "device/controller/wire.h"
#include "device/drivers/common/player.h"
#include "device/simulator/setup.h"

#include <atomic>
#include <functional>

namespace sphygma::device {

struct CuffEvent {
    /// On the simulator's clock.
    Seconds time = 0;
    wire::State state = wire::State::Idle;
    wire::Cause cause = wire::Cause::None;
    MmHg pressure = 0;
};

struct ServerListener {
    std::function<void(const std::string& port)> opened;
    std::function<void(const CuffEvent&)> cuffChanged;
};

/// Serves a simulated device on a new pseudo-terminal, until `interrupted` or until the device has unplugged itself
/// and let go. Its clock runs faster than real time only while a host keeps up with it.
Result<void> serveSimulator(const simulator::Setup& setup, const ServerListener& listener,
                            const std::atomic<bool>& interrupted);

/// The same for another maker's device. Its clock runs at `speed` times real time, up to 20.
Result<void> servePlayer(simulator::Player& player, double speed, const ServerListener& listener,
                         const std::atomic<bool>& interrupted);

} // namespace sphygma::device
