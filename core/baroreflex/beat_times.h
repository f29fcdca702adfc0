#pragma once

#include "core/formats/text/beat_table.h"

// Checks a table's time column against its intervals, which must add up to it.
namespace sphygma::baroreflex {

/// Says which RR interval a table row holds, relative to the beat whose pressure and pulse arrival time it holds.
enum class RowPairing : std::uint8_t {
    /// No time column shows the pairing, so the interval is assumed to start at the beat.
    AssumedStart,
    IntervalStarts,
    IntervalEnds,
};

constexpr auto namesOf(RowPairing /*tag*/)
{
    return std::array{"assumed-start", "interval-starts", "interval-ends"};
}

/// A beat table in a canonical order and pairing, with the pairing that the original table had.
struct AlignedBeats {
    /// The oldest beat comes first, and each row holds the interval that starts at its beat. Times are in seconds from
    /// the first beat. An interval is NaN where the time column shows that beats are missing.
    formats::BeatTable table;
    RowPairing pairing = RowPairing::AssumedStart;
};

/// The time column may be in any unit, rounded, or stamped when radio packets arrived. Fails if the rows cannot be
/// consecutive beats, as in a series that was resampled at a fixed rate.
Result<AlignedBeats> alignBeats(formats::BeatTable table);

} // namespace sphygma::baroreflex
