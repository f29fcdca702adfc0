#include "app/records/platform/socket_handle.h"

#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

namespace sphygma::platform {

SocketHandle::SocketHandle(int socket) : m_descriptor(::fcntl(socket, F_DUPFD_CLOEXEC, 0)) {}

SocketHandle::~SocketHandle()
{
    if (m_descriptor >= 0) ::close(m_descriptor);
}

void SocketHandle::shutDown() const
{
    ::shutdown(m_descriptor, SHUT_RDWR);
}

} // namespace sphygma::platform
