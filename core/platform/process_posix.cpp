#include "core/platform/process.h"

#include <unistd.h>

#include <cstdlib>

namespace sphygma::platform {

std::int64_t currentThreadId()
{
    return ::gettid();
}

std::filesystem::path stateFolder()
{
    if (const char* state = std::getenv("XDG_STATE_HOME"); state && *state == '/') return state;
    if (const char* home = std::getenv("HOME"); home && *home == '/')
        return std::filesystem::path(home) / ".local/state";
    return {};
}

} // namespace sphygma::platform
