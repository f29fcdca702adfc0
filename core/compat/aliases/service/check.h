#pragma once

#include "core/service/check.h"

#include <utility>

namespace sphygma::service {

using Test [[deprecated("Use ServiceTest.")]] = ServiceTest;

[[deprecated("Use testLimit.")]] constexpr double limitOf(ServiceTest test)
{
    return testLimit(test);
}

[[deprecated("Use unitSymbol.")]] constexpr const char* unitOf(ServiceTest test)
{
    return unitSymbol(test);
}

using Adjustment [[deprecated("Use SensorAdjustment.")]] = SensorAdjustment;

using Point [[deprecated("Use StaticTestPoint.")]] = StaticTestPoint;

using Finding [[deprecated("Use TestResult.")]] = TestResult;

using Check [[deprecated("Use CheckResults.")]] = CheckResults;

[[deprecated("Use largestError.")]] inline MmHg worstErrorOf(std::span<const StaticTestPoint> points)
{
    return largestError(points);
}

[[deprecated("Use fitAdjustment.")]] inline Result<SensorAdjustment>
adjustmentFor(std::span<const StaticTestPoint> points, const SensorAdjustment& previous)
{
    return fitAdjustment(points, previous);
}

using Standing [[deprecated("Use ServiceStatus.")]] = ServiceStatus;

[[deprecated("Use findServiceStatus.")]] inline ServiceStatus standingOf(std::span<const ServiceStatus> all,
                                                                         const std::string& identity)
{
    return findServiceStatus(all, identity);
}

} // namespace sphygma::service
