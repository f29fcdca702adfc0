#pragma once

#include "device/controller/frame.h"
#include "device/controller/regulator.h"

#include <string_view>

// The device side of the sphygma protocol. It is freestanding: it uses no heap, no exceptions and no clock of its own.
namespace sphygma::controller {

/// The hardware abstraction that a firmware implements for the controller. An acquisition unit without a cuff needs
/// only `send`.
class Board {
public:
    virtual void send(wire::ByteView bytes) = 0;
    /// Returns the pressure that the pump works against.
    virtual float actuatorMmHg() = 0;
    /// Returns the pressure on the arm. In an air cuff it equals the actuator pressure.
    virtual float cuffMmHg() = 0;
    /// Returns whether the over-pressure switch has opened the second valve independently of the controller.
    virtual bool pressureSwitchTripped() = 0;
    /// Runs the pump (positive) or the bleed valve (negative) so that a typical cuff's pressure would change at this
    /// rate.
    virtual void setFlow(float mmHgPerSecond) = 0;
    /// In the safe state both valves are open and the pump's supply is cut. A loss of power must lead to the same
    /// state.
    virtual void setSafe(bool safe) = 0;
    /// Fully opens a single valve, for the service tests. A board that cannot do so fails the exhaust test.
    virtual void openValve(wire::Valve /*valve*/) {}
    /// Is called before each inflation with whether it is a service test, so that the board can indicate that.
    virtual void setService(bool /*service*/) {}

protected:
    ~Board() = default;
};

/// Describes one channel that the device streams.
struct ChannelSpec {
    wire::SignalType signal = wire::SignalType::Cuff;
    /// The factor that converts a raw sample to the signal's unit.
    float scale = 1;
};

/// What the device reports about itself in its Greeting. The serial number and channels must outlive the controller.
struct DeviceDescriptor {
    std::string_view serial;
    wire::CuffType cuff = wire::CuffType::None;
    bool simulated = false;
    std::uint16_t rateHz = 250;
    std::span<const ChannelSpec> channels;
};

/// The firmware's state machine: it executes the host's commands, regulates the cuff pressure, enforces the safety
/// limits and streams samples. Call `receive`, `tick` and `addSample` from one execution context, or guard them with a
/// lock.
class Controller {
public:
    Controller(Board& board, const DeviceDescriptor& identity);

    void receive(std::uint8_t byte);
    /// Advances time, enforces the safety limits and regulates the pressure. Call it at least every 10 ms.
    void tick(std::uint32_t elapsedMs);
    /// Adds one value for each channel. Call it `rateHz` times a second.
    void addSample(std::span<const std::int16_t> values);

    wire::ControllerState state() const { return m_state; }
    wire::VentCause cause() const { return m_cause; }

private:
    wire::AckCode executeCommand(const wire::Frame& command);
    wire::AckCode handleBegin(const wire::Frame& command);
    wire::AckCode handleMove(wire::PayloadReader fields);
    wire::AckCode handleDrive(wire::PayloadReader fields);
    void vent(wire::VentCause cause);
    wire::VentCause checkSafetyLimits();
    float highestMmHg();
    void sendGreeting();
    void sendStatus();
    void send(wire::Frame& frame);
    bool isHostAlive() const;

    Board& m_board;
    DeviceDescriptor m_descriptor;
    wire::FrameDecoder m_decoder;
    std::uint8_t m_sequence = 0;
    /// The last command is remembered, so that a retransmission is acknowledged again but not executed again.
    bool m_hasLastCommand = false;
    std::uint8_t m_commandSequence = 0;
    wire::AckCode m_commandAnswer = wire::AckCode::Done;

    wire::Frame m_samples{wire::FrameType::Samples};
    std::uint32_t m_sampleNumber = 0;

    wire::ControllerState m_state = wire::ControllerState::Idle;
    wire::VentCause m_cause = wire::VentCause::None;
    std::uint8_t m_run = 0;
    PressureRegulator m_regulator;
    /// In service mode the host drives the pump and valves directly, and only the safety limits are enforced.
    bool m_isServiceMode = false;
    float m_ceilingMmHg = 0;
    float m_speedMmHgPerS = 0;

    // These timers count down and stop at 0, so none can wrap around.
    std::uint32_t m_watchdogLeftMs = 0;
    std::uint32_t m_inflationLeftMs = 0;
    std::uint32_t m_moveLeftMs = 0;
    std::uint32_t m_restLeftMs = 0;
    std::uint32_t m_statusLeftMs = 0;
};

} // namespace sphygma::controller
