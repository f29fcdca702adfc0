#pragma once

#include "core/service/check.h"

#include <functional>

namespace sphygma::device {

/// The settings for a run of service tests. Nobody may wear the cuff, because the host's safety limits are lifted.
struct ServicePlan {
    std::vector<service::ServiceTest> tests;
    /// If set, the sensor is adjusted after the static test, and that test is repeated.
    bool adjust = false;
    std::vector<service::ServiceStatus> serviceStatuses;
    /// Returns the reference manometer's value if a new one has arrived since the last call. It is called on the device
    /// thread. If it is empty, a simulator's true pressure serves as the reference.
    std::function<std::optional<MmHg>()> readReference;
    /// The reference values are entered manually, so there is no timeout for them.
    bool isReferenceManual = false;
};

/// The state of a running service check, for display.
struct ServiceProgress {
    enum class Stage : std::uint8_t { Resting, Inflating, Deflating, Settling, AwaitingReference, Observing, Venting };

    service::ServiceTest test = service::ServiceTest::Zero;
    Stage stage = Stage::Resting;
    /// The target pressure of the current test point or hold.
    MmHg target = 0;
    service::CheckResults partialCheck;
    /// The points measured so far in a running static test.
    std::vector<service::StaticTestPoint> points;
};

} // namespace sphygma::device
