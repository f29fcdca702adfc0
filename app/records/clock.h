#pragma once

#include "core/base/units.h"

#include <QDateTime>

#include <functional>

namespace sphygma::records {

/// The source of time, which tests can replace. Both functions may be called from any thread.
struct Clock {
    /// The local time.
    std::function<QDateTime()> now;
    /// Monotonic time from an arbitrary origin. It does not jump when the system clock is set.
    std::function<Seconds()> elapsed;
};

Clock systemClock();

} // namespace sphygma::records
