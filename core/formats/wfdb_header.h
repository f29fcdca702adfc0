#pragma once

#include "core/base/error.h"
#include "core/base/units.h"

#include <optional>

namespace sphygma::formats {

struct WfdbSignal {
    std::string file;
    int format = 0;
    std::size_t byteOffset = 0;
    /// A sample is (stored value - baseline) / gain.
    double gain = 200;
    double baseline = 0;
    std::string unit = "mV";
    std::optional<std::int64_t> checksum;
    std::string name;
};

struct WfdbHeader {
    Hertz rate = 250;
    /// None if the data files' lengths decide.
    std::optional<std::size_t> samples;
    std::vector<WfdbSignal> signals;
};

/// Reads the header of a record of one segment, with one sample of each signal in a frame.
Result<WfdbHeader> parseWfdbHeader(std::string_view text);

} // namespace sphygma::formats
