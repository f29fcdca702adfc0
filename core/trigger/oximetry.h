#pragma once

#include "core/base/units.h"

#include <array>
#include <cstdint>
#include <optional>
#include <span>

namespace sphygma::trigger {

enum class Grade : std::uint8_t { Normal, Mild, Moderate, Severe };

constexpr auto namesOf(Grade /*tag*/)
{
    return std::array{"normal", "mild", "moderate", "severe"};
}

/// A desaturation is a fall of 3 points (or 4) or more from the preceding peak to the nadir. A low index does not
/// exclude sleep apnoea.
struct Oximetry {
    Seconds valid = 0;
    int dipsOf3 = 0;
    int dipsOf4 = 0;
    Seconds below90 = 0;
    double meanPercent = 0;
    double lowestPercent = 100;

    /// By the hour of valid signal, since sleep itself is not known.
    double indexOf3() const { return dipsOf3 * 3600 / valid; }
    double indexOf4() const { return dipsOf4 * 3600 / valid; }
    Fraction shareBelow90() const { return below90 / valid; }
    /// Of the 3 % index: from 5, 15 and 30.
    Grade grade() const;
};

/// Of SpO2 at one value a second, with NaN where there is none. None for less than ten minutes of signal.
std::optional<Oximetry> oximetryOf(std::span<const float> trace);

} // namespace sphygma::trigger
