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

} // namespace sphygma::formats
