#pragma once

#include "core/formats/timeline.h"
#include "core/formats/wfdb/wfdb_header.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Reads the channels of a multi-segment record into `recording`. A segment that cannot be read becomes a gap and adds
/// a warning.
Result<Timeline> readWfdbSegments(const std::filesystem::path& folder, const WfdbHeader& header, Recording& recording);

/// Fails for a segment that has segments itself, so that records cannot refer to each other in a cycle.
Result<WfdbHeader> readSegmentHeader(const std::filesystem::path& folder, const WfdbSegment& segment);

} // namespace sphygma::formats
