#pragma once

#include "core/cuff/profile/profile.h"
#include "core/service/check.h"

namespace sphygma::device {

enum class Mode : std::uint8_t {
    /// A provisional reading on the way up, and the final one on the way down.
    Full,
    /// The way up alone, if that gives a reliable reading.
    Quick,
    /// Up fast, and the way down alone.
    DeflationOnly,
};

enum class AgeGroup : std::uint8_t { Adult, Child };

constexpr AgeGroup ageGroupOf(int years)
{
    return years <= 12 ? AgeGroup::Child : AgeGroup::Adult;
}

struct ReadingPlan {
    Mode mode = Mode::Full;
    AgeGroup age = AgeGroup::Adult;
    /// With none, the device's kind of cuff or the size of the pulses decides.
    std::optional<cuff::Profile> profile;
    /// The register's word on the devices. That on this one adjusts its sensor, or blocks it.
    std::vector<service::Standing> devices = std::vector<service::Standing>(0);
    /// If not, a blocked device measures all the same, with a warning.
    bool forPatient = true;
};

/// The pressure at which the cuff is vented. For adults it leaves room to do so below 300 mmHg.
constexpr MmHg ceilingFor(AgeGroup age)
{
    return age == AgeGroup::Child ? 195 : 295;
}

/// How high the cuff goes when nothing is known of the patient.
constexpr MmHg usualTopFor(AgeGroup age)
{
    return age == AgeGroup::Child ? 140 : 170;
}

/// It leaves time to empty the cuff within 180 s.
inline constexpr Seconds longestInflation = 165;
inline constexpr Seconds restBetweenReadings = 30;
/// Below this the cuff counts as empty.
inline constexpr MmHg emptyCuff = 15;

enum class Phase : std::uint8_t {
    Idle,
    Waiting,
    Filling,
    Inflating,
    Deflating,
    PumpingHigher,
    Venting,
    Recording,
    Analysing
};

} // namespace sphygma::device
