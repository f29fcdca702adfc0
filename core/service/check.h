#pragma once

#include "core/base/enum_names.h"
#include "core/base/error.h"
#include "core/base/units.h"

#include <optional>
#include <span>

// The service check of a cuff device: its tests, their limits, and the adjustment of its pressure sensor.
namespace sphygma::service {

/// One of the tests in a service check.
enum class ServiceTest : std::uint8_t { Zero, Static, Leak, Exhaust, OverPressure, TimeLimit };

constexpr auto namesOf(ServiceTest /*tag*/)
{
    return std::array{"zero", "static", "leak", "exhaust", "overpressure", "time-limit"};
}

/// Returns the largest absolute value with which a test passes.
constexpr double testLimit(ServiceTest test)
{
    return std::array{3.0, 3.0, 6.0, 10.0, 330.0, 180.0}.at(static_cast<std::size_t>(test));
}

/// Returns the unit of the test's value, as it is written in JSON.
constexpr const char* unitSymbol(ServiceTest test)
{
    return std::array{"mmHg", "mmHg", "mmHg/min", "s", "mmHg", "s"}.at(static_cast<std::size_t>(test));
}

/// The linear calibration of a pressure sensor, whose raw reading is gain * pressure + offset.
struct SensorAdjustment {
    MmHg offset = 0;
    double gain = 1;
    /// Its number in the equipment register. It is 0 for the factory calibration, and for an adjustment that is not
    /// stored yet.
    std::int64_t number = 0;

    MmHg corrected(MmHg raw) const { return (raw - offset) / gain; }
    MmHg toRaw(MmHg pressure) const { return gain * pressure + offset; }
    bool operator==(const SensorAdjustment&) const = default;

    // These are the names that the first release used.
    [[deprecated("Use toRaw.")]] MmHg rawFor(MmHg pressure) const { return toRaw(pressure); }
};

/// One point of the static pressure test, which compares the device with a reference manometer.
struct StaticTestPoint {
    MmHg reference = 0;
    /// The pressure that the device displayed, with the adjustment that applied at the time.
    MmHg shown = 0;
    bool rising = true;
};

/// The result of one service test.
struct TestResult {
    ServiceTest test = ServiceTest::Zero;
    /// The measured value, rounded to two decimals. Absent if the test could not be carried out, which counts as a
    /// failure.
    std::optional<double> value;
    std::optional<Message> remark = std::nullopt;
    /// The measured points, for the static pressure test only.
    std::vector<StaticTestPoint> points = std::vector<StaticTestPoint>(0);

    bool passed() const;
};

/// The results of all tests in one service check.
struct CheckResults {
    std::vector<TestResult> findings;
    /// The sensor adjustment that applied during the tests.
    SensorAdjustment adjustment;
    /// If this check made that adjustment, the result of the static test before it.
    std::optional<TestResult> asFound;

    bool passed() const;
};

/// Returns the error with the largest magnitude, keeping its sign.
MmHg largestError(std::span<const StaticTestPoint> points);
/// Fits a new adjustment by linear regression to points that were measured with the adjustment `previous`. Fails if the
/// sensor is so far off that it needs repair.
Result<SensorAdjustment> fitAdjustment(std::span<const StaticTestPoint> points, const SensorAdjustment& previous);

/// A device's status in the equipment register: its sensor adjustment, and whether it is blocked or overdue for a
/// check.
struct ServiceStatus {
    std::string identity;
    SensorAdjustment adjustment;
    /// Whether a test has failed and not passed since, or the device is out of service.
    bool blocked = false;
    bool overdue = false;

    bool operator==(const ServiceStatus&) const = default;
};

/// Returns the status of a device. One that is not listed has its factory calibration and is not blocked.
ServiceStatus findServiceStatus(std::span<const ServiceStatus> all, const std::string& identity);
Error blockedError();
Message overdueWarning();

} // namespace sphygma::service
