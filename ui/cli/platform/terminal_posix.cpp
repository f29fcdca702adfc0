#include "ui/cli/platform/terminal.h"

#include <poll.h>
#include <unistd.h>

namespace sphygma::platform {

bool isTerminal(std::FILE* stream)
{
    return ::isatty(::fileno(stream)) != 0;
}

std::optional<std::string> readPassword(const std::string& prompt)
{
    if (const char* typed = ::getpass(prompt.c_str())) return typed;
    return std::nullopt;
}

std::optional<int> readInputWithoutWaiting()
{
    pollfd input{STDIN_FILENO, POLLIN, 0};
    if (::poll(&input, 1, 0) <= 0) return std::nullopt;
    unsigned char byte = 0;
    return ::read(STDIN_FILENO, &byte, 1) > 0 ? byte : EOF;
}

} // namespace sphygma::platform
