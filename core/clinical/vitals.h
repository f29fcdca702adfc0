#pragma once

#include "core/base/enum_names.h"
#include "core/base/error.h"
#include "core/base/units.h"

#include <span>

namespace sphygma::clinical {

enum class Arm : std::uint8_t { Left, Right };
enum class Posture : std::uint8_t {
    Sitting = 0,
    Supine = 1,
    Standing = 2,
    Lying [[deprecated("Use Supine.")]] = Supine,
};

constexpr auto namesOf(Arm /*tag*/)
{
    return std::array{"left", "right"};
}
constexpr auto namesOf(Posture /*tag*/)
{
    return std::array{"sitting", "lying", "standing"};
}

/// The pressures and pulse rate of one reading.
struct Vitals {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    std::optional<MmHg> mean;
    std::optional<PerMinute> pulse;

    bool operator==(const Vitals&) const = default;
};

/// Rounds to whole numbers, as displayed. Every category, alert, average and result starts from these values, so that a
/// reader can check it.
Vitals roundedVitals(const Vitals& vitals);

/// Averages the rounded readings and rounds the result. `readings` must not be empty.
Vitals averageVitals(std::span<const Vitals> readings);

/// Rejects physiologically impossible values, with a message that says why.
Result<void> checkPlausible(const Vitals& vitals);

/// Parses a pressure of the form "120/80".
Result<Vitals> parsePressure(std::string_view text);

} // namespace sphygma::clinical
