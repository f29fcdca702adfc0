#pragma once

#include "device/controller/wire.h"
#include "device/drivers/common/device_emulator.h"
#include "device/simulator/simulator_config.h"

#include <atomic>
#include <functional>

namespace sphygma::device {

/// A change in the state of a served simulator's cuff.
struct CuffEvent {
    /// The time on the simulator's clock.
    Seconds time = 0;
    wire::ControllerState state = wire::ControllerState::Idle;
    wire::VentCause cause = wire::VentCause::None;
    MmHg pressure = 0;
};

/// The callbacks through which a simulator server reports its port and its cuff's state.
struct ServerListener {
    std::function<void(const std::string& port)> opened;
    std::function<void(const CuffEvent&)> cuffChanged;
};

/// Serves a simulated device on a new pseudo-terminal, until `interrupted` is set or the device has unplugged itself
/// and vented. Its clock runs faster than real time only while a host keeps up with it.
Result<void> serveSimulator(const simulator::SimulatorConfig& setup, const ServerListener& listener,
                            const std::atomic<bool>& interrupted);

/// Serves an emulated third-party device in the same way. Its clock runs at `speed` times real time, up to 20.
Result<void> serveEmulator(simulator::DeviceEmulator& emulator, double speed, const ServerListener& listener,
                           const std::atomic<bool>& interrupted);

} // namespace sphygma::device
