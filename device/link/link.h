#pragma once

#include "core/base/units.h"
#include "device/controller/frame.h"
#include "device/simulator/truth.h"

#include <functional>
#include <optional>

namespace sphygma::device {

/// Asio's loop, under a name that spares others its header.
struct EventLoop;

/// Both are called on the device thread. Neither may destroy the link.
struct LinkListener {
    std::function<void(wire::ByteView)> received;
    std::function<void()> closed;
};

/// Carries bytes to and from a device.
class Link {
public:
    virtual ~Link() = default;

    /// Never blocks.
    virtual void send(wire::ByteView bytes) = 0;

    /// None if the far end keeps its own time. Otherwise it lives in this process, and wants `advance` to be called
    /// at this multiple of real time.
    virtual std::optional<double> speed() const { return std::nullopt; }
    virtual void advance(Seconds /*duration*/) {}
    virtual void taskBegins() {}
    /// It has been connected at this second of a night, and plays its part from there.
    virtual void joinNight(Seconds /*time*/) {}
    /// Only a simulator has one.
    virtual std::optional<simulator::Truth> truth() { return std::nullopt; }
    virtual std::optional<MmHg> truePressure() const { return std::nullopt; }
    /// Whether `simulate` is at the far end of a port. Other makers' protocols have no way to say so.
    virtual bool isPlayed() { return false; }
};

} // namespace sphygma::device
