#pragma once

#include "core/base/units.h"
#include "device/controller/frame.h"

#include <mutex>
#include <string>

namespace sphygma::device {

/// A thread-safe hex dump of the serial traffic with a device, for bug reports.
class ByteLog {
public:
    enum class TransferDirection : std::uint8_t { ToDevice, FromDevice };

    /// Appends a transfer. Once the log has reached 8 MB, further transfers are dropped.
    void add(Seconds time, TransferDirection direction, wire::ByteView bytes);
    /// Returns one line per transfer: its time, > for to the device or < for from it, and the bytes in hexadecimal.
    std::string text() const;

private:
    mutable std::mutex m_mutex;
    std::string m_text;
};

} // namespace sphygma::device
