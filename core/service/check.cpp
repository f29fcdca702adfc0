#include "core/service/check.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::service {

bool TestResult::passed() const
{
    return value && std::abs(*value) <= testLimit(test);
}

bool CheckResults::passed() const
{
    return std::ranges::all_of(findings, &TestResult::passed);
}

MmHg largestError(std::span<const StaticTestPoint> points)
{
    MmHg worst = 0;
    for (const StaticTestPoint& point : points)
        if (std::abs(point.shown - point.reference) > std::abs(worst)) worst = point.shown - point.reference;
    return worst;
}

Result<SensorAdjustment> fitAdjustment(std::span<const StaticTestPoint> points, const SensorAdjustment& previous)
{
    const auto line =
        fitLine(toSeries(points, [](const StaticTestPoint& point) { return point.reference; }),
                toSeries(points, [&previous](const StaticTestPoint& point) { return previous.toRaw(point.shown); }));
    if (!line || std::abs(line->intercept) > 10 || std::abs(line->slope - 1) > 0.1)
        return fail(ErrorKind::Implausible,
                    Message::tr("The sensor was not adjusted, because it is off by more than 10 mmHg or 10 %. Check "
                                "the reference manometer, or have the device repaired."));
    return SensorAdjustment{std::round(100 * line->intercept) / 100, std::round(1e4 * line->slope) / 1e4};
}

ServiceStatus findServiceStatus(std::span<const ServiceStatus> all, const std::string& identity)
{
    const auto found = std::ranges::find(all, identity, &ServiceStatus::identity);
    return found == all.end() ? ServiceStatus{identity, {}} : *found;
}

Error blockedError()
{
    return {ErrorKind::Blocked, Message::tr("This device is blocked for patient use: it has failed a service test or "
                                            "is out of service. Use another device.")};
}

Message overdueWarning()
{
    return Message::tr("This device's service check is overdue. Inform the service technician.");
}

} // namespace sphygma::service
