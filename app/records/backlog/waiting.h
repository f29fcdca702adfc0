#pragma once

#include "app/records/abpm/nights.h"

// What waits to be saved, and its JSON. docs/database.md has the format.
namespace sphygma::records {

struct WaitingReading {
    /// Of one that was read back, only the uid, the number, the names and the date of birth.
    Patient patient;
    NewReading fresh;
};

std::string toJson(const WaitingReading& waiting);
/// Without the reading, which waits by itself.
std::string toJson(const NightNews& news);

Result<WaitingReading> parseWaitingReading(std::string_view json);
Result<NightNews> parseWaitingPiece(std::string_view json);

} // namespace sphygma::records
