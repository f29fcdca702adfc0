#pragma once

#include "core/base/units.h"
#include "device/controller/frame.h"

#include <mutex>
#include <string>

namespace sphygma::device {

/// The bytes on a line as text, for a bug report. Any thread may use it.
class ByteLog {
public:
    enum class Way : std::uint8_t { ToDevice, FromDevice };

    /// Beyond some megabytes it takes no more.
    void add(Seconds time, Way way, wire::ByteView bytes);
    /// A line for each piece: its time, > to the device or < from it, and the bytes in hexadecimal.
    std::string text() const;

private:
    mutable std::mutex m_mutex;
    std::string m_text;
};

} // namespace sphygma::device
