#pragma once

#include "core/records/nights/nights.h"

// What waits to be saved, and its JSON. docs/database.md has the format.
namespace sphygma::records {

struct WaitingReading {
    /// Of one that was read back, only the uid, the number, the names and the date of birth.
    Patient patient;
    NewReading fresh;
};

/// A night's news, but for the reading, which waits by itself.
struct WaitingPiece {
    QUuid night;
    NightNews news;
};

std::string toJson(const WaitingReading& waiting);
std::string toJson(const WaitingPiece& waiting);

Result<WaitingReading> parseWaitingReading(std::string_view json);
Result<WaitingPiece> parseWaitingPiece(std::string_view json);

} // namespace sphygma::records
