#pragma once

#include "core/base/error.h"
#include "core/base/units.h"

#include <optional>

namespace sphygma::formats {

struct WfdbSignal {
    std::string file;
    /// 0 for a signal that is not stored, and -1 if the field cannot be read.
    int format = 0;
    std::size_t samplesPerFrame = 1;
    /// How many frames late the signal is stored.
    std::size_t skew = 0;
    /// In a FLAC file it counts samples.
    std::size_t byteOffset = 0;
    /// A sample is (stored value - baseline) / gain.
    double gain = 200;
    double baseline = 0;
    std::string unit = "mV";
    /// What the differences of format 8 start from.
    std::int32_t initialValue = 0;
    std::optional<std::int64_t> checksum;
    std::string name;
    /// Set if the signal's line is damaged. It still takes up its place in the file.
    std::optional<Error> fault;
};

struct WfdbSegment {
    /// "~" for a gap.
    std::string name;
    std::size_t frames = 0;
};

/// A record has signals or segments, never both.
struct WfdbHeader {
    /// Of frames.
    Hertz rate = 250;
    /// Of frames. None if the data files' lengths decide.
    std::optional<std::size_t> samples;
    std::vector<WfdbSignal> signals;
    std::vector<WfdbSegment> segments;
    /// More than `segments` has if the header is cut short.
    std::size_t claimedSegments = 0;
    std::string comments;
};

Result<WfdbHeader> parseWfdbHeader(std::string_view text);
/// Errors name the file.
Result<WfdbHeader> readWfdbHeader(const std::filesystem::path& file);

} // namespace sphygma::formats
