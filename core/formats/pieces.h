#pragma once

#include "core/base/error.h"
#include "core/formats/timeline.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// A segment or block of a recording. One without channels marks how far a last gap reaches.
struct Piece {
    Seconds start = 0;
    std::vector<Channel> channels;
};

/// Gives `recording` the pieces' channels, with NaN wherever no piece has them. A channel goes on in the next piece
/// if its name, unit and rate are the same.
Result<Timeline> joinPieces(std::vector<Piece> pieces, Recording& recording);

/// What one channel of one piece counts towards `mostChannelPieces`. Each has a copy of its name and unit.
inline std::size_t piecesFor(std::string_view name, std::string_view unit)
{
    return 1 + (name.size() + unit.size()) / 256;
}

} // namespace sphygma::formats
