#pragma once

#include "core/base/units.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace sphygma::formats {

/// From here on a number in a table is a recorder's mark for "no value". In any unit, a smaller one fits a sample.
inline constexpr double largestValue = 1e30;

enum class DecimalMark : std::uint8_t { Point, Comma };

/// A finite number as people write it: "12,5", "1.2e3", "1,234.5". `mark` settles what "1,234" means.
std::optional<double> parseNumber(std::string_view cell, DecimalMark mark = DecimalMark::Point);

/// Digits only.
std::optional<std::size_t> parseCount(std::string_view cell);

/// Whether a header's number can be a rate at all.
bool isSamplingRate(Hertz rate);

/// The mark that most of the unambiguous cells use. Without any, a comma is decimal unless points occur too.
DecimalMark findDecimalMark(std::span<const std::string_view> cells);

struct ClockTime {
    /// Since the clock last showed zero, less any offset from UTC.
    Seconds time = 0;
    /// A day, or an hour for a clock that shows only minutes and seconds.
    Seconds cycle = 0;
};

/// "14:03:07.25", "03:07,2" or "2:03:07 PM", after a date in any spelling, before one that names
/// its month, or alone. The date is not read.
std::optional<ClockTime> parseClock(std::string_view cell);

/// Whether the cell says that there is no value: nothing, "NaN", "n/a", a dash.
bool meansMissing(std::string_view cell);

} // namespace sphygma::formats
