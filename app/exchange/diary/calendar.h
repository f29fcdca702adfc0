#pragma once

#include "app/exchange/diary/entries.h"

namespace sphygma::exchange {

/// Gives each reading its time, or rejects it. The order of day and month is settled once for the whole file.
/// Throws `records::Failure` if it cannot be.
void settleTimes(std::vector<Entry>& entries, const DiaryOptions& options, Warnings& warnings);

} // namespace sphygma::exchange
