#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"
#include "core/signal/series.h"

namespace sphygma::formats {

/// A row a beat. A column that the file lacks is empty, and a cell with no value is NaN.
struct BeatTable {
    Series times;
    /// As the file lists them. `baroreflex::alignBeats` finds which beat each belongs to.
    Series intervalsMs;
    Series transitMs;
    Series systolic;
    Origin origin = Origin::Recorded;
    Warnings warnings;
};

/// None if no column is one of RR intervals: the text may then be a recording.
std::optional<Result<BeatTable>> parseBeatTable(std::string_view text);

/// It reads back exactly.
std::string csvOf(const BeatTable& table);

} // namespace sphygma::formats
