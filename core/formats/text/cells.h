#pragma once

#include "core/base/units.h"

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace sphygma::formats {

/// A number of this magnitude or more is a recorder's marker for a missing value. Any smaller number fits in a float
/// sample after conversion from any unit.
inline constexpr double maxCellValue = 1e30;

enum class DecimalMark : std::uint8_t { Point, Comma };

/// Parses a finite number in common notations, such as "12,5", "1.2e3" or "1,234.5". `mark` decides how an ambiguous
/// "1,234" is read.
std::optional<double> parseNumber(std::string_view cell, DecimalMark mark = DecimalMark::Point);

/// Parses a non-negative integer that consists of digits only.
std::optional<std::size_t> parseCount(std::string_view cell);

/// Returns whether `rate` lies within the supported range of sampling rates.
bool isValidSamplingRate(Hertz rate);

/// Returns the decimal separator that most unambiguous cells use. If there are none, a comma is the decimal separator
/// unless points occur too.
DecimalMark detectDecimalMark(std::span<const std::string_view> cells);

/// A clock value from a table cell, such as 14:05:30 or 05:30, in seconds, with the period after which the clock wraps.
struct ClockTime {
    /// The time since the clock last wrapped to zero, minus any UTC offset.
    Seconds time = 0;
    /// The period after which the clock wraps: a day, or an hour if it shows only minutes and seconds.
    Seconds cycle = 0;
};

/// Parses a time such as "14:03:07.25", "03:07,2" or "2:03:07 PM". It may stand alone, follow a date in any format, or
/// precede a date that names its month. The date is ignored.
std::optional<ClockTime> parseClockTime(std::string_view cell);

/// Returns whether the cell denotes a missing value: it is empty, "NaN", "n/a", a dash or similar.
bool isMissingValue(std::string_view cell);

} // namespace sphygma::formats
