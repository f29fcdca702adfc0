#pragma once

#include "core/formats/recording_parts.h"

#include <utility>

namespace sphygma::formats {

using Piece [[deprecated("Use RecordingPart.")]] = RecordingPart;

[[deprecated("Use joinRecordingParts.")]] inline Result<Timeline> joinPieces(std::vector<RecordingPart> parts,
                                                                             Recording& recording)
{
    return joinRecordingParts(std::move(parts), recording);
}

[[deprecated("Use channelPartCost.")]] inline std::size_t piecesFor(std::string_view name, std::string_view unit)
{
    return channelPartCost(name, unit);
}

} // namespace sphygma::formats
