#pragma once

#include "core/base/error.h"
#include "core/base/units.h"

#include <optional>

namespace sphygma::formats {

/// One signal specification line of a WFDB header.
struct WfdbSignal {
    std::string file;
    /// The WFDB format number. It is 0 for a signal that is not stored, and -1 if the field cannot be parsed.
    int format = 0;
    std::size_t samplesPerFrame = 1;
    /// The number of frames by which the stored signal lags.
    std::size_t skew = 0;
    /// The offset of the first sample. In a FLAC file it is counted in samples rather than bytes.
    std::size_t byteOffset = 0;
    /// A sample's physical value is (digital value - baseline) / gain.
    double gain = 200;
    double baseline = 0;
    std::string unit = "mV";
    /// The starting value for the differences of format 8.
    std::int32_t initialValue = 0;
    std::optional<std::int64_t> checksum;
    std::string name;
    /// Set if the signal's line is damaged. The signal still occupies its place in the data file.
    std::optional<Error> fault;
};

/// One segment specification line of a multi-segment WFDB header.
struct WfdbSegment {
    /// The segment's record name, or "~" for a gap.
    std::string name;
    std::size_t frames = 0;
};

/// A parsed WFDB header (.hea). A record has either signals or segments, never both.
struct WfdbHeader {
    /// The frame rate.
    Hertz rate = 250;
    /// The number of frames. If it is empty, the lengths of the data files decide.
    std::optional<std::size_t> samples;
    std::vector<WfdbSignal> signals;
    std::vector<WfdbSegment> segments;
    /// The declared number of segments. It exceeds the size of `segments` if the header is truncated.
    std::size_t claimedSegments = 0;
    std::string comments;
};

Result<WfdbHeader> parseWfdbHeader(std::string_view text);
/// Reads and parses a header file. Error messages include the file name.
Result<WfdbHeader> readWfdbHeader(const std::filesystem::path& file);

} // namespace sphygma::formats
