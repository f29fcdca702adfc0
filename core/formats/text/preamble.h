#pragma once

#include "core/base/units.h"

#include <optional>
#include <string>
#include <string_view>

namespace sphygma::formats {

/// What lines like "Sample Rate: 4" above a table say, as sleep laboratories' programs write them.
struct Preamble {
    std::optional<Hertz> rate;
    /// These three are of a table with one channel.
    std::string name;
    std::string unit;
    std::optional<std::size_t> samples;
    /// In bytes, up to and with a line "Data:". 0 without one.
    std::size_t size = 0;
};

Preamble preambleOf(std::string_view text);

} // namespace sphygma::formats
