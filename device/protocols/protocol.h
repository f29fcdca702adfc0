#pragma once

#include "core/base/error.h"
#include "core/clinical/vitals.h"
#include "core/signal/recording.h"
#include "device/base/plan.h"
#include "device/controller/frame.h"

#include <utility>
#include <variant>

namespace sphygma::device {

/// What a device says of itself.
struct DeviceInfo {
    std::string serial;
    /// The channels, with no samples yet, and what else a recording from this device starts with.
    Recording blank;
    std::optional<std::size_t> cuffChannel;
    /// Without a pump, the user inflates by hand.
    bool hasPump = false;
    /// It is a module that ramps and computes its own reading, and shows no pulses of the cuff.
    bool readsItself = false;
    /// Its pump and valves can be worked for the service tests.
    bool serviceable = false;
    /// What the register knows it by: its serial number, or else its protocol and port. Empty for a replay.
    std::string identity{std::string_view()};
};

struct CuffStatus {
    wire::State state = wire::State::Idle;
    wire::Cause cause = wire::Cause::None;
    /// Changes with each inflation.
    std::uint8_t run = 0;
    Seconds restLeft = 0;
};

struct BeginCommand {
    MmHg ceiling = 0;
};
struct MoveCommand {
    MmHgPerSecond speed = 0;
    /// After this the pressure is held. None for until the next command.
    std::optional<Seconds> duration;
};
struct VentCommand {};
/// For a module that reads by itself.
struct MeasureCommand {
    AgeGroup age = AgeGroup::Adult;
};
/// Closes the valves for a service test. Only the device's own limits hold then.
struct BeginServiceCommand {};
/// With no regulation: the pump above 0, the bleed valve below.
struct DriveCommand {
    MmHgPerSecond flow = 0;
    wire::Valve open = wire::Valve::None;
};
using Command = std::variant<BeginCommand, MoveCommand, VentCommand, MeasureCommand, BeginServiceCommand, DriveCommand>;

/// Of a module's last measurement.
struct ModuleStatus {
    bool atWork = false;
    MmHg highest = 0;
    std::optional<Result<clinical::Vitals>> verdict;
};

/// What has come from the device since it was last asked.
struct Inbox {
    std::optional<DeviceInfo> greeting;
    /// Channel after channel for each moment. Lost samples are NaN.
    std::vector<float> samples;
    std::optional<CuffStatus> status;
    std::optional<ModuleStatus> module;
    /// The connection is of no more use.
    std::optional<Error> fault;
    Warnings warnings;
};

/// The host's side of a device's protocol: bytes in, events out. It does no I/O and has no clock of its own.
class Protocol {
public:
    virtual ~Protocol() = default;

    virtual void receive(wire::ByteView bytes, Seconds now) = 0;
    virtual void tick(Seconds /*now*/) {}
    /// A device with no pump ignores it.
    virtual void command(const Command& /*command*/, Seconds /*now*/) {}
    /// The connection is about to close.
    virtual void hangUp() {}

    Inbox takeInbox() { return std::exchange(m_inbox, {}); }
    std::vector<std::uint8_t> takeOutput() { return std::exchange(m_output, {}); }

protected:
    Inbox& inbox() { return m_inbox; }
    void write(wire::ByteView bytes) { m_output.insert(m_output.end(), bytes.begin(), bytes.end()); }
    /// The first reason stands.
    void giveUp(Message why)
    {
        if (!m_inbox.fault) m_inbox.fault = Error{ErrorKind::Device, std::move(why)};
    }

private:
    Inbox m_inbox;
    std::vector<std::uint8_t> m_output;
};

} // namespace sphygma::device
