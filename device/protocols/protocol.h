#pragma once

#include "core/base/error.h"
#include "core/clinical/vitals.h"
#include "core/signal/recording.h"
#include "device/base/measurement_plan.h"
#include "device/controller/frame.h"

#include <utility>
#include <variant>

namespace sphygma::device {

/// The description that a device gives of itself when it is connected.
struct DeviceInfo {
    std::string serial;
    /// An empty recording with the device's channels and metadata, from which each of its recordings starts.
    Recording recordingTemplate;
    std::optional<std::size_t> cuffChannel;
    /// Without a pump, the user inflates by hand.
    bool hasPump = false;
    /// The device is an NIBP module: it controls the cuff and computes the reading itself, and its cuff channel shows
    /// no oscillations.
    bool isNibpModule = false;
    /// The pump and valves can be controlled directly for the service tests.
    bool supportsServiceTests = false;
    /// The key in the equipment register: the serial number, or else the protocol and port. It is empty for a replay.
    std::string identity{std::string_view()};
};

/// The contents of the controller's latest Status frame.
struct CuffStatus {
    wire::ControllerState state = wire::ControllerState::Idle;
    wire::VentCause cause = wire::VentCause::None;
    /// A counter that changes with each inflation.
    std::uint8_t run = 0;
    Seconds restLeft = 0;
};

/// Closes the valves and starts an inflation, with this pressure limit.
struct BeginInflationCommand {
    MmHg pressureLimit = 0;
};
/// Ramps the cuff pressure at a regulated rate.
struct MoveCommand {
    MmHgPerSecond speed = 0;
    /// The pressure is held after this time. If unset, the ramp continues until the next command.
    std::optional<Seconds> duration;
};
struct VentCommand {};
/// Starts a measurement on an NIBP module.
struct MeasureCommand {
    AgeGroup age = AgeGroup::Adult;
};
/// Closes the valves for a service test, during which only the device's own safety limits apply.
struct BeginServiceCommand {};
/// Drives the pneumatics without regulation: a positive flow runs the pump, and a negative one opens the bleed valve.
struct DriveCommand {
    MmHgPerSecond flow = 0;
    wire::Valve open = wire::Valve::None;
};
using Command =
    std::variant<BeginInflationCommand, MoveCommand, VentCommand, MeasureCommand, BeginServiceCommand, DriveCommand>;

/// The state of an NIBP module's current or latest measurement.
struct ModuleStatus {
    bool isBusy = false;
    MmHg peakPressure = 0;
    std::optional<Result<clinical::Vitals>> result;
};

/// Everything that a protocol has decoded since its events were last taken.
struct DeviceEvents {
    std::optional<DeviceInfo> deviceInfo;
    /// Interleaved samples, with one value per channel for each sampling instant. Lost samples are NaN.
    std::vector<float> samples;
    std::optional<CuffStatus> status;
    std::optional<ModuleStatus> module;
    /// A fatal error, after which the connection cannot be used.
    std::optional<Error> fault;
    Warnings warnings;
};

/// The host side of a device protocol. It decodes received bytes into events and encodes commands into bytes. It does
/// no I/O and has no clock of its own.
class Protocol {
public:
    virtual ~Protocol() = default;

    virtual void receive(wire::ByteView bytes, Seconds now) = 0;
    virtual void tick(Seconds /*now*/) {}
    /// Sends a command. A device without a pump ignores it.
    virtual void submitCommand(const Command& /*command*/, Seconds /*now*/) {}
    /// Is called just before the connection closes, so that the protocol can tell the device to stop.
    virtual void prepareToClose() {}

    DeviceEvents takeEvents() { return std::exchange(m_events, {}); }
    std::vector<std::uint8_t> takeOutput() { return std::exchange(m_output, {}); }

protected:
    DeviceEvents& events() { return m_events; }
    void write(wire::ByteView bytes) { m_output.insert(m_output.end(), bytes.begin(), bytes.end()); }
    /// Reports a fatal error. Only the first one is kept.
    void failConnection(Message reason)
    {
        if (!m_events.fault) m_events.fault = Error{ErrorKind::Device, std::move(reason)};
    }

private:
    DeviceEvents m_events;
    std::vector<std::uint8_t> m_output;
};

} // namespace sphygma::device
