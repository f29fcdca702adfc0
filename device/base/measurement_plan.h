#pragma once

#include "core/cuff/profile/profile.h"
#include "core/service/check.h"

namespace sphygma::device {

/// Selects the part of the cuff cycle from which the blood pressure is determined.
enum class MeasurementMode : std::uint8_t {
    /// Gives a provisional reading during inflation and the final reading during deflation.
    Full,
    /// Ends after inflation if that gives a reliable reading.
    Quick,
    /// Inflates quickly and measures during deflation only.
    DeflationOnly,
};

enum class AgeGroup : std::uint8_t { Adult, Child };

constexpr AgeGroup ageGroupForYears(int years)
{
    return years <= 12 ? AgeGroup::Child : AgeGroup::Adult;
}

/// The settings for one cuff measurement.
struct MeasurementPlan {
    MeasurementMode mode = MeasurementMode::Full;
    AgeGroup age = AgeGroup::Adult;
    /// The analysis profile. If unset, it is chosen from the device's cuff type or the oscillation amplitude.
    std::optional<cuff::Profile> profile;
    /// Service status of each device. The active device's entry supplies its calibration, or blocks measuring.
    std::vector<service::ServiceStatus> serviceStatuses = std::vector<service::ServiceStatus>(0);
    /// If false, a blocked device measures anyway, with a warning.
    bool isForPatient = true;
};

/// Returns the pressure at which the cuff is vented. The adult limit leaves a margin to vent before 300 mmHg.
constexpr MmHg cuffPressureLimit(AgeGroup age)
{
    return age == AgeGroup::Child ? 195 : 295;
}

/// Returns the inflation target that is used when nothing is known about the patient's pressure.
constexpr MmHg defaultInflationTarget(AgeGroup age)
{
    return age == AgeGroup::Child ? 140 : 170;
}

/// This limit leaves enough time to empty the cuff within 180 s.
inline constexpr Seconds maxInflationTime = 165;
inline constexpr Seconds restBetweenReadings = 30;
/// The cuff is considered empty below this pressure.
inline constexpr MmHg emptyCuffPressure = 15;

/// The current step of a measurement or recording, as shown to the user.
enum class MeasurementPhase : std::uint8_t {
    Idle,
    Waiting,
    Filling,
    Inflating,
    Deflating,
    Reinflating,
    Venting,
    Recording,
    Analysing
};

} // namespace sphygma::device
