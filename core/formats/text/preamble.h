#pragma once

#include "core/base/units.h"

#include <optional>
#include <string>
#include <string_view>

namespace sphygma::formats {

/// Metadata from lines such as "Sample Rate: 4" above a table, as written by polysomnography software.
struct Preamble {
    std::optional<Hertz> rate;
    /// The name, unit and sample count apply only to a table with a single channel.
    std::string name;
    std::string unit;
    std::optional<std::size_t> samples;
    /// The preamble's size in bytes, up to and including a "Data:" line. It is 0 if there is no such line.
    std::size_t size = 0;
};

Preamble parsePreamble(std::string_view text);

} // namespace sphygma::formats
