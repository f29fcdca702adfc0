#pragma once

#include <string>
#include <string_view>

namespace sphygma::test {

/// A pseudo-terminal that stands in for a serial port. The test acts as the device on the master side.
class FakeSerialPort {
public:
    FakeSerialPort();
    ~FakeSerialPort();
    FakeSerialPort(const FakeSerialPort&) = delete;
    FakeSerialPort& operator=(const FakeSerialPort&) = delete;

    const std::string& port() const { return m_port; }
    /// Writes to the host, blocking while the buffer is full. Gives up if the host stops reading.
    void print(std::string_view text) const;
    /// Returns the bytes that the host has sent since the last call.
    std::string received() const;
    void unplug();

private:
    int m_master = -1;
    int m_slave = -1;
    std::string m_port;
};

} // namespace sphygma::test
