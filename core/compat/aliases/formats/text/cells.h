#pragma once

#include "core/formats/text/cells.h"

#include <utility>

namespace sphygma::formats {

[[deprecated("Use maxCellValue.")]] inline constexpr const auto& largestValue = maxCellValue;

[[deprecated("Use isValidSamplingRate.")]] inline bool isSamplingRate(Hertz rate)
{
    return isValidSamplingRate(rate);
}

[[deprecated("Use detectDecimalMark.")]] inline DecimalMark findDecimalMark(std::span<const std::string_view> cells)
{
    return detectDecimalMark(cells);
}

[[deprecated("Use parseClockTime.")]] inline std::optional<ClockTime> parseClock(std::string_view cell)
{
    return parseClockTime(cell);
}

[[deprecated("Use isMissingValue.")]] inline bool meansMissing(std::string_view cell)
{
    return isMissingValue(cell);
}

} // namespace sphygma::formats
