#include "device/worker/interrupt.h"

#include "device/platform/signals.h"

namespace sphygma::device {

const std::atomic<bool>& watchForInterrupts()
{
    static constinit std::atomic<bool> interrupted = false;
    platform::setInterruptHandler([](int) { interrupted = true; });
    return interrupted;
}

} // namespace sphygma::device
