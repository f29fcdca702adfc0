#pragma once

#include "device/controller/frame.h"
#include "device/controller/regulator.h"

#include <string_view>

// The device's side of the sphygma protocol. Freestanding: no heap, no exceptions, no clock of its own.
namespace sphygma::controller {

/// What a board has to provide. A box with no cuff needs only `send`.
class Board {
public:
    virtual void send(wire::ByteView bytes) = 0;
    /// The pressure that the pump works against.
    virtual float actuatorMmHg() = 0;
    /// The pressure on the arm. In an air cuff it is the same.
    virtual float cuffMmHg() = 0;
    /// Whether the over-pressure switch has opened the second valve by itself.
    virtual bool pressureSwitchTripped() = 0;
    /// Runs the pump (above 0) or the bleed valve (below) so that a usual cuff would change at this speed.
    virtual void setFlow(float mmHgPerSecond) = 0;
    /// Safe is: both valves open, and the pump's supply cut. It must also be what happens with no power.
    virtual void setSafe(bool safe) = 0;
    /// For the service tests: opens one valve alone, fully. A board that cannot do so fails the exhaust test.
    virtual void openValve(wire::Valve /*valve*/) {}
    /// Is told before each inflation whether it is a service test, so that a board can show that.
    virtual void setService(bool /*service*/) {}

protected:
    ~Board() = default;
};

struct ChannelSpec {
    wire::Signal signal = wire::Signal::Cuff;
    /// A sample times this is the value in the signal's unit.
    float scale = 1;
};

/// What it points to must outlive the controller.
struct Identity {
    std::string_view serial;
    wire::Cuff cuff = wire::Cuff::None;
    bool simulated = false;
    std::uint16_t rateHz = 250;
    std::span<const ChannelSpec> channels;
};

/// Call all three from one context, or guard them.
class Controller {
public:
    Controller(Board& board, const Identity& identity);

    void receive(std::uint8_t byte);
    /// Moves time on, enforces the limits and regulates. Call it every 10 ms or more often.
    void tick(std::uint32_t elapsedMs);
    /// One value for each channel, `rateHz` times a second.
    void addSample(std::span<const std::int16_t> values);

    wire::State state() const { return m_state; }
    wire::Cause cause() const { return m_cause; }

private:
    wire::Answer obey(const wire::Frame& command);
    wire::Answer begin(const wire::Frame& command);
    wire::Answer move(wire::Fields fields);
    wire::Answer drive(wire::Fields fields);
    void vent(wire::Cause cause);
    wire::Cause brokenLimit();
    float highestMmHg();
    void greet();
    void sendStatus();
    void send(wire::Frame& frame);
    bool hostIsThere() const;

    Board& m_board;
    Identity m_identity;
    wire::Decoder m_decoder;
    std::uint8_t m_sequence = 0;
    /// The last command, so that a repeat of it is answered again but not carried out again.
    bool m_commanded = false;
    std::uint8_t m_commandSequence = 0;
    wire::Answer m_commandAnswer = wire::Answer::Done;

    wire::Frame m_samples{wire::Type::Samples};
    std::uint32_t m_sampleNumber = 0;

    wire::State m_state = wire::State::Idle;
    wire::Cause m_cause = wire::Cause::None;
    std::uint8_t m_run = 0;
    Regulator m_regulator;
    /// Pump and valves do as they are told then, and only the limits are enforced.
    bool m_service = false;
    float m_ceilingMmHg = 0;
    float m_speedMmHgPerS = 0;

    // Each counts down to 0, so none can wrap.
    std::uint32_t m_watchdogLeftMs = 0;
    std::uint32_t m_inflationLeftMs = 0;
    std::uint32_t m_moveLeftMs = 0;
    std::uint32_t m_restLeftMs = 0;
    std::uint32_t m_statusLeftMs = 0;
};

} // namespace sphygma::controller
