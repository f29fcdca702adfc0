#pragma once

#include <string>
#include <string_view>

namespace sphygma::formats {

/// Extracts the unit from a column title such as "cuff_mmHg", "Pressure (kPa)", "Time [s]" or "p / mm Hg". Returns an
/// empty string if there is none.
std::string parseTitleUnit(std::string_view title);

/// Returns whether the title is that of a time column.
bool isTimeTitle(std::string_view title);

} // namespace sphygma::formats
