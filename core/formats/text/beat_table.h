#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"
#include "core/signal/series.h"

namespace sphygma::formats {

/// Beat-to-beat data from a text table with one row per beat. A column that the file lacks is empty, and a cell without
/// a value is NaN.
struct BeatTable {
    Series times;
    /// The RR intervals in the file's order. `baroreflex::alignBeats` determines which beat each one belongs to.
    Series intervalsMs;
    Series transitMs;
    Series systolic;
    Origin origin = Origin::Recorded;
    Warnings warnings;
};

/// Returns nothing if the table has no column of RR intervals. The text may then be a waveform recording.
std::optional<Result<BeatTable>> parseBeatTable(std::string_view text);

/// Formats the table as CSV that `parseBeatTable` reads back exactly.
std::string toCsv(const BeatTable& table);

} // namespace sphygma::formats
