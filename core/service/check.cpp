#include "core/service/check.h"

#include "core/signal/statistics.h"

#include <algorithm>

namespace sphygma::service {

bool Finding::passed() const
{
    return value && std::abs(*value) <= limitOf(test);
}

bool Check::passed() const
{
    return std::ranges::all_of(findings, &Finding::passed);
}

MmHg worstErrorOf(std::span<const Point> points)
{
    MmHg worst = 0;
    for (const Point& point : points)
        if (std::abs(point.shown - point.reference) > std::abs(worst)) worst = point.shown - point.reference;
    return worst;
}

Result<Adjustment> adjustmentFor(std::span<const Point> points, const Adjustment& under)
{
    const auto line = fitLine(seriesOf(points, [](const Point& point) { return point.reference; }),
                              seriesOf(points, [&under](const Point& point) { return under.rawFor(point.shown); }));
    if (!line || std::abs(line->intercept) > 10 || std::abs(line->slope - 1) > 0.1)
        return fail(ErrorKind::Implausible, Message::tr("It was not adjusted: the sensor is more than 10 mmHg or 10 % "
                                                        "off. Check the reference, or have the device repaired."));
    return Adjustment{std::round(100 * line->intercept) / 100, std::round(1e4 * line->slope) / 1e4};
}

Standing standingOf(std::span<const Standing> all, const std::string& identity)
{
    const auto found = std::ranges::find(all, identity, &Standing::identity);
    return found == all.end() ? Standing{identity, {}} : *found;
}

Error blockedError()
{
    return {ErrorKind::Blocked,
            Message::tr(
                "This device is blocked for patients: it has failed a service test, or is out of use. Use another.")};
}

Message overdueWarning()
{
    return Message::tr("This device's check is overdue. Tell the service technician.");
}

} // namespace sphygma::service
