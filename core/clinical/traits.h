#pragma once

#include "core/clinical/vitals.h"

namespace sphygma::clinical {

enum class Sex : std::uint8_t { Female, Male, Other };

constexpr auto namesOf(Sex /*tag*/)
{
    return std::array{"f", "m", "x"};
}

/// The patient characteristics that cuffless pressure estimation uses. Any of them may be unknown.
struct PatientTraits {
    std::optional<Centimetres> height;
    std::optional<Kilograms> weight;
    std::optional<Centimetres> armLength;
    /// The distance from the heart to the pulse sensor.
    std::optional<Centimetres> pathLength;
    /// Free text. The similarity of two patients depends on the words that they have in common.
    std::string origin;
    std::string medication;
    std::string habits;

    bool operator==(const PatientTraits&) const = default;
};

/// A patient's age, sex and other characteristics, without any identifying data.
struct Demographics {
    std::optional<int> age;
    std::optional<Sex> sex;
    PatientTraits traits;
};

/// Rejects physiologically impossible values, with a message that gives the valid range.
Result<void> checkTraits(const PatientTraits& traits);

/// Returns the arterial path length from the heart to a finger: as measured, or else half the body height.
std::optional<Centimetres> arterialPathLength(const PatientTraits& traits);

} // namespace sphygma::clinical
