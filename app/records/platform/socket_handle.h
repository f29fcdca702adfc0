#pragma once

namespace sphygma::platform {

/// A second descriptor of a socket that a library owns. It stays valid even if the library closes its own.
class SocketHandle {
public:
    explicit SocketHandle(int socket);
    ~SocketHandle();
    SocketHandle(const SocketHandle&) = delete;
    SocketHandle& operator=(const SocketHandle&) = delete;

    /// Ends the connection, which wakes any thread that is blocked on it.
    void shutDown() const;

private:
    int m_descriptor;
};

} // namespace sphygma::platform
