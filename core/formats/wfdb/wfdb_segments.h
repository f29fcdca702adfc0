#pragma once

#include "core/formats/timeline.h"
#include "core/formats/wfdb/wfdb_header.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// Gives `recording` the channels of a record of several segments. A segment that cannot be read is a gap, with a
/// warning.
Result<Timeline> readWfdbSegments(const std::filesystem::path& folder, const WfdbHeader& header, Recording& recording);

/// Fails for a segment that has segments itself, so that no record can lead back to itself.
Result<WfdbHeader> readSegmentHeader(const std::filesystem::path& folder, const WfdbSegment& segment);

} // namespace sphygma::formats
