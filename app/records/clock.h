#pragma once

#include "core/base/units.h"

#include <QDateTime>

#include <functional>

namespace sphygma::records {

/// The time, which tests replace. Both functions may be called from any thread.
struct Clock {
    /// The local time.
    std::function<QDateTime()> now;
    /// From some moment on. It does not jump when the clock is set.
    std::function<Seconds()> elapsed;
};

Clock systemClock();

} // namespace sphygma::records
