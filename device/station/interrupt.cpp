#include "device/station/interrupt.h"

#include <csignal>
#include <initializer_list>

namespace sphygma::device {

const std::atomic<bool>& watchForInterrupts()
{
    static constinit std::atomic<bool> interrupted = false;
    struct sigaction action{};
    action.sa_handler = [](int) { interrupted = true; };
    action.sa_flags = SA_RESTART;
    for (const int signal : {SIGINT, SIGTERM, SIGHUP})
        ::sigaction(signal, &action, nullptr);
    return interrupted;
}

} // namespace sphygma::device
