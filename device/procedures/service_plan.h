#pragma once

#include "core/service/check.h"

#include <functional>

namespace sphygma::device {

/// Nobody may be wearing the cuff: the host's limits are lifted.
struct ServicePlan {
    std::vector<service::Test> tests;
    /// The static test is then followed by an adjustment, and run again.
    bool adjust = false;
    std::vector<service::Standing> devices;
    /// Gives a value of the reference manometer that has come since it was last asked. It is called on the device
    /// thread. Without it, the reference is a simulator's true pressure.
    std::function<std::optional<MmHg>()> reference;
    /// Someone types it, and may take their time.
    bool referenceIsTyped = false;
};

struct ServiceProgress {
    enum class Doing : std::uint8_t { Resting, Filling, Lowering, Settling, AwaitingReference, Observing, Venting };

    service::Test test = service::Test::Zero;
    Doing doing = Doing::Resting;
    /// Of the point or the hold that it is at.
    MmHg target = 0;
    service::Check soFar;
    /// Of a static test that is running.
    std::vector<service::Point> points;
};

} // namespace sphygma::device
