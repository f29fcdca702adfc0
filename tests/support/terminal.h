#pragma once

#include <string>
#include <string_view>

namespace sphygma::test {

/// A real pseudo-terminal. The test holds the device's end.
class Terminal {
public:
    Terminal();
    ~Terminal();
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;

    const std::string& port() const { return m_port; }
    /// Blocks while the host has not read enough. Gives up when it has stopped reading.
    void print(std::string_view text) const;
    /// All that the host has sent so far.
    std::string received() const;
    void unplug();

private:
    int m_master = -1;
    int m_slave = -1;
    std::string m_port;
};

} // namespace sphygma::test
