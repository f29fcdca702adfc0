#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace sphygma {

enum class Quantity : std::uint8_t { Time, Pressure, Other };

struct Unit {
    /// The usual spelling.
    std::string_view symbol;
    Quantity quantity;
    /// One of this unit in seconds or mmHg.
    double size;
};

/// Knows the spellings that recorders and people use, in any letter case.
std::optional<Unit> findUnit(std::string_view spelling);

/// The symbol of a known unit, or else the spelling as it is. Letter case tells siemens from seconds here, and
/// "no_units" gives nothing.
std::string_view usualSpelling(std::string_view spelling);

} // namespace sphygma
