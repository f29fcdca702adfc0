#pragma once

#include "core/base/error.h"
#include "core/signal/recording.h"

namespace sphygma::formats {

/// A cell that a spreadsheet shows as this text: quoted where needed, and never a formula.
std::string csvText(std::string_view text);

/// The channels beside a time column, with every sample exact.
std::string csvOf(const Recording& recording);

/// A table's channel is named by its whole title, to which the new table would add the unit once more.
void dropUnitsFromNames(Recording& recording);

/// Reads what `csvOf` wrote, with the channels' names as they were: without the units that their titles gained.
Result<Recording> parseWrittenCsv(std::string_view text);

/// All channels have one rate and one length.
bool sharesOneClock(const Recording& recording);

/// The two parts of `csvOf`, for channels that share one clock. `part` begins at the sample `first` of the whole.
std::string csvHeadOf(const Recording& recording);
std::string csvRowsOf(const Recording& part, std::size_t first);

} // namespace sphygma::formats
