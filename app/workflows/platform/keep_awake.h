#pragma once

#include "core/base/error.h"

#include <sys/types.h>

namespace sphygma::device {

/// While it lives, the computer does not go to sleep. It asks systemd, through a child that ends with this program
/// however that ends.
class KeepAwake {
public:
    KeepAwake();
    ~KeepAwake();
    KeepAwake(const KeepAwake&) = delete;
    KeepAwake& operator=(const KeepAwake&) = delete;

    /// False if there is nobody to ask, or they have refused.
    bool holds();

private:
    pid_t m_child = -1;
    int m_lifeline = -1;
};

} // namespace sphygma::device
