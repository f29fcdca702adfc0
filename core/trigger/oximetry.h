#pragma once

#include "core/base/units.h"

#include <array>
#include <cstdint>
#include <optional>
#include <span>

namespace sphygma::trigger {

/// The severity grade of an oxygen desaturation index.
enum class DesaturationSeverity : std::uint8_t { Normal, Mild, Moderate, Severe };

constexpr auto namesOf(DesaturationSeverity /*tag*/)
{
    return std::array{"normal", "mild", "moderate", "severe"};
}

/// The summary of overnight oximetry. A desaturation is a fall of at least 3 (or 4) percentage points from the
/// preceding peak to the nadir. A low index does not exclude sleep apnoea.
struct OximetrySummary {
    /// The duration of usable SpO2 signal.
    Seconds valid = 0;
    /// The numbers of desaturations of at least 3 and at least 4 percentage points.
    int dipsOf3 = 0;
    int dipsOf4 = 0;
    Seconds below90 = 0;
    double meanPercent = 0;
    double lowestPercent = 100;

    /// The oxygen desaturation indices ODI3 and ODI4. They are per hour of valid signal, because the sleep time is not
    /// known.
    double odi3() const { return dipsOf3 * 3600 / valid; }
    double odi4() const { return dipsOf4 * 3600 / valid; }
    Fraction fractionBelow90() const { return below90 / valid; }
    /// Grades ODI3: mild from 5, moderate from 15, and severe from 30 per hour.
    DesaturationSeverity grade() const;

    // These are the names that the first release used.
    [[deprecated("Use odi3.")]] double indexOf3() const { return odi3(); }
    [[deprecated("Use odi4.")]] double indexOf4() const { return odi4(); }
    [[deprecated("Use fractionBelow90.")]] Fraction shareBelow90() const { return fractionBelow90(); }
};

/// Analyses SpO2 sampled once per second, with NaN for missing values. Returns nothing for less than ten minutes of
/// valid signal.
std::optional<OximetrySummary> analyseOximetry(std::span<const float> trace);

} // namespace sphygma::trigger
