#pragma once

#include <string>
#include <string_view>

namespace sphygma::formats {

/// The unit in a column's title: "cuff_mmHg", "Pressure (kPa)", "Time [s]", "p / mm Hg". Empty if there is none.
std::string unitInTitle(std::string_view title);

/// Whether the title says that the column holds each row's time.
bool isTimeTitle(std::string_view title);

} // namespace sphygma::formats
