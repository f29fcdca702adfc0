#pragma once

#include "app/exchange/diary/entries.h"

namespace sphygma::exchange {

/// Resolves each entry's date and time into a timestamp, or rejects the entry. The order of day and month is decided
/// once for the whole file. Throws `records::Failure` if the order cannot be determined.
void resolveTimestamps(std::vector<DiaryEntry>& entries, const DiaryOptions& options, Warnings& warnings);

} // namespace sphygma::exchange
