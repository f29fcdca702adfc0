#pragma once

#include "core/formats/text/beat_table.h"

// Checks a table's time column against its intervals, which must add up to it.
namespace sphygma::baroreflex {

/// Which interval a table's row holds, beside the pressure and the transit time of the row's beat.
enum class RowPairing : std::uint8_t {
    /// No time column shows which, so it is taken to be the interval that starts at the beat.
    AssumedStart,
    IntervalStarts,
    IntervalEnds,
};

constexpr auto namesOf(RowPairing /*tag*/)
{
    return std::array{"assumed-start", "interval-starts", "interval-ends"};
}

struct AlignedBeats {
    /// Oldest first, and each beat with the interval that starts at it. Times are in seconds from the first beat. An
    /// interval is NaN where the time column shows that beats are missing.
    formats::BeatTable table;
    RowPairing pairing = RowPairing::AssumedStart;
};

/// The time column may be in any unit, rounded, or stamped when radio packets arrived. Fails if the rows cannot be
/// consecutive beats, as in a series that was resampled at a fixed rate.
Result<AlignedBeats> alignBeats(formats::BeatTable table);

} // namespace sphygma::baroreflex
