#pragma once

#include "core/base/units.h"
#include "device/controller/frame.h"
#include "device/simulator/ground_truth.h"

#include <functional>
#include <optional>

namespace sphygma::device {

/// Asio's `io_context` under a name that can be forward-declared, so that users need not include Asio.
struct EventLoop;

/// The callbacks of a link. Both are called on the device thread, and neither may destroy the link.
struct LinkListener {
    std::function<void(wire::ByteView)> received;
    std::function<void()> closed;
};

/// A byte transport to and from a device: a serial port, an in-process simulator or a replayed recording.
class Link {
public:
    virtual ~Link() = default;

    /// Sends the bytes without blocking.
    virtual void send(wire::ByteView bytes) = 0;

    /// Returns nothing if the device runs on its own clock. Otherwise the device is simulated in this process, and
    /// `advance` must be called at this multiple of real time.
    virtual std::optional<double> speed() const { return std::nullopt; }
    virtual void advance(Seconds /*duration*/) {}
    virtual void notifyTaskStarted() {}
    /// Moves a simulated or replayed device to this time of a nocturnal monitoring session, after it has been
    /// connected.
    virtual void seekToNightTime(Seconds /*time*/) {}
    /// Returns the ground truth, which only a simulator has.
    virtual std::optional<simulator::GroundTruth> groundTruth() { return std::nullopt; }
    virtual std::optional<MmHg> truePressure() const { return std::nullopt; }
    /// Returns whether the port leads to Sphygma's `simulate` command. Third-party protocols cannot report that
    /// themselves.
    virtual bool isEmulated() { return false; }
};

} // namespace sphygma::device
