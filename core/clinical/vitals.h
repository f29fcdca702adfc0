#pragma once

#include "core/base/error.h"
#include "core/base/names.h"
#include "core/base/units.h"

#include <span>

namespace sphygma::clinical {

enum class Arm : std::uint8_t { Left, Right };
enum class Posture : std::uint8_t { Sitting, Lying, Standing };

constexpr auto namesOf(Arm /*tag*/)
{
    return std::array{"left", "right"};
}
constexpr auto namesOf(Posture /*tag*/)
{
    return std::array{"sitting", "lying", "standing"};
}

/// The numbers of one reading.
struct Vitals {
    MmHg systolic = 0;
    MmHg diastolic = 0;
    std::optional<MmHg> mean;
    std::optional<PerMinute> pulse;

    bool operator==(const Vitals&) const = default;
};

/// In whole numbers. Every category, alert, average and finding starts from these, so a reader can check it.
Vitals shown(const Vitals& vitals);

/// Of the numbers as shown, and itself in whole numbers. There must be at least one.
Vitals averageOf(std::span<const Vitals> readings);

/// Refuses what no living person has, and says why.
Result<void> checkPossible(const Vitals& vitals);

/// Reads "120/80".
Result<Vitals> parsePressure(std::string_view text);

} // namespace sphygma::clinical
