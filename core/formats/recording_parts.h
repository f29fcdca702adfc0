#pragma once

#include "core/base/error.h"
#include "core/formats/timeline.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// A segment or block of a recording, with its samples. One without channels marks the end of a trailing gap.
struct RecordingPart {
    Seconds start = 0;
    std::vector<Channel> channels;
};

/// Joins the parts into the channels of `recording`, with NaN wherever no part has samples. A channel continues in the
/// next part if its name, unit and rate are the same.
Result<Timeline> joinRecordingParts(std::vector<RecordingPart> parts, Recording& recording);

/// Returns how much one channel of one part counts towards `maxChannelSegments`. Long names and units count extra,
/// because each part holds a copy of them.
inline std::size_t channelPartCost(std::string_view name, std::string_view unit)
{
    return 1 + (name.size() + unit.size()) / 256;
}

} // namespace sphygma::formats
