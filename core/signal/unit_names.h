#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace sphygma {

enum class Quantity : std::uint8_t { Time, Pressure, Other };

/// A unit of measurement, with its conversion factor.
struct Unit {
    /// The standard symbol.
    std::string_view symbol;
    Quantity quantity;
    /// The value of one unit in seconds or mmHg.
    double size;
};

/// Looks up a unit by any of the spellings that recorders and people use, ignoring letter case.
std::optional<Unit> findUnit(std::string_view spelling);

/// Returns how many of this unit make one millivolt, or nothing if it is not a voltage.
std::optional<double> unitsPerMillivolt(std::string_view spelling);

/// Returns the standard symbol of a known unit, or else `spelling` unchanged. Here letter case distinguishes siemens
/// from seconds, and "no_units" gives an empty string.
std::string_view canonicalUnitSymbol(std::string_view spelling);

} // namespace sphygma
