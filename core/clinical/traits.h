#pragma once

#include "core/clinical/vitals.h"

namespace sphygma::clinical {

enum class Sex : std::uint8_t { Female, Male, Other };

constexpr auto namesOf(Sex /*tag*/)
{
    return std::array{"f", "m", "x"};
}

/// What cuffless pressure knows of a body and its habits. Any of it may be unknown.
struct Traits {
    std::optional<Centimetres> height;
    std::optional<Kilograms> weight;
    std::optional<Centimetres> armLength;
    /// Measured from the heart to the pulse sensor.
    std::optional<Centimetres> pathLength;
    /// Free words. Two patients are alike in so far as they share them.
    std::string origin;
    std::string medication;
    std::string habits;

    bool operator==(const Traits&) const = default;
};

struct Person {
    std::optional<int> age;
    std::optional<Sex> sex;
    Traits traits;
};

/// Refuses what no living person has, and says why.
Result<void> checkTraits(const Traits& traits);

/// From the heart to a finger: as measured, or else half the height.
std::optional<Centimetres> pathOf(const Traits& traits);

} // namespace sphygma::clinical
