#pragma once

#include "core/base/error.h"
#include "core/base/names.h"
#include "core/base/units.h"

#include <optional>
#include <span>

// A technician's check of a cuff device: its tests, their limits, and the adjustment of its sensor.
namespace sphygma::service {

enum class Test : std::uint8_t { Zero, Static, Leak, Exhaust, OverPressure, TimeLimit };

constexpr auto namesOf(Test /*tag*/)
{
    return std::array{"zero", "static", "leak", "exhaust", "overpressure", "time-limit"};
}

/// The most that a test's value may be, either side of 0.
constexpr double limitOf(Test test)
{
    return std::array{3.0, 3.0, 6.0, 10.0, 330.0, 180.0}.at(static_cast<std::size_t>(test));
}

/// As in JSON.
constexpr const char* unitOf(Test test)
{
    return std::array{"mmHg", "mmHg", "mmHg/min", "s", "mmHg", "s"}.at(static_cast<std::size_t>(test));
}

/// What a sensor reads is gain * pressure + offset.
struct Adjustment {
    MmHg offset = 0;
    double gain = 1;
    /// In the register. 0 for the sensor as it was made, and for one that is not stored yet.
    std::int64_t number = 0;

    MmHg corrected(MmHg raw) const { return (raw - offset) / gain; }
    MmHg rawFor(MmHg pressure) const { return gain * pressure + offset; }
    bool operator==(const Adjustment&) const = default;
};

struct Point {
    MmHg reference = 0;
    /// What the device showed, under the adjustment of that time.
    MmHg shown = 0;
    bool rising = true;
};

struct Finding {
    Test test = Test::Zero;
    /// To two decimals. None if the test could not be carried out, which fails it.
    std::optional<double> value;
    std::optional<Message> remark = std::nullopt;
    /// Of the static test.
    std::vector<Point> points = std::vector<Point>(0);

    bool passed() const;
};

struct Check {
    std::vector<Finding> findings;
    /// That under which the findings were made.
    Adjustment adjustment;
    /// If the check made that adjustment: the static test before it.
    std::optional<Finding> asFound;

    bool passed() const;
};

/// The one of the largest size, with its sign.
MmHg worstErrorOf(std::span<const Point> points);
/// The line through the points, which were shown `under` an earlier one. Refused for a sensor that needs repair.
Result<Adjustment> adjustmentFor(std::span<const Point> points, const Adjustment& under);

/// What the register says of a device, for whoever is about to use it.
struct Standing {
    std::string identity;
    Adjustment adjustment;
    /// A test has failed, and not passed since; or it is out of use.
    bool blocked = false;
    bool overdue = false;

    bool operator==(const Standing&) const = default;
};

/// A device that is not among them is as it was made.
Standing standingOf(std::span<const Standing> all, const std::string& identity);
Error blockedError();
Message overdueWarning();

} // namespace sphygma::service
