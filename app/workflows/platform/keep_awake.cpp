#include "app/workflows/platform/keep_awake.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>

namespace sphygma::device {

KeepAwake::KeepAwake()
{
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0) return;
    m_lifeline = ends[1];
    // `cat` reads the pipe, so it ends when our end is closed.
    auto words = std::to_array<std::string>({"systemd-inhibit", "--what=sleep:idle:handle-lid-switch", "--who=Sphygma",
                                             "--why=A night of readings is running", "cat"});
    std::array<char*, words.size() + 1> arguments{};
    for (std::size_t i = 0; i < words.size(); ++i)
        arguments.at(i) = words.at(i).data();
    posix_spawn_file_actions_t actions;
    ::posix_spawn_file_actions_init(&actions);
    ::posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
    ::posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    ::posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    // It must not hold a serial port open.
    ::posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
    if (::posix_spawnp(&m_child, arguments[0], &actions, nullptr, arguments.data(), environ) != 0) m_child = -1;
    ::posix_spawn_file_actions_destroy(&actions);
    ::close(ends[0]);
}

KeepAwake::~KeepAwake()
{
    if (m_lifeline >= 0) ::close(m_lifeline);
    if (!holds()) return;
    ::kill(m_child, SIGKILL);
    ::waitpid(m_child, nullptr, 0);
}

bool KeepAwake::holds()
{
    if (m_child > 0 && ::waitpid(m_child, nullptr, WNOHANG) != 0) m_child = -1;
    return m_child > 0;
}

} // namespace sphygma::device
