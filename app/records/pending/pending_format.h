#pragma once

#include "app/records/abpm/nights.h"

// The JSON format of pending files, which docs/reference/database.md describes.
namespace sphygma::records {

/// A reading that has not been saved to the database yet, with the patient it belongs to.
struct PendingReading {
    /// When read back from a file, this holds only the UID, the patient ID, the names and the date of birth.
    Patient patient;
    NewReading newReading;
};

std::string toJson(const PendingReading& pending);
/// Omits the update's reading, which is kept in a file of its own.
std::string toJson(const NightUpdate& update);

Result<PendingReading> parsePendingReading(std::string_view json);
Result<NightUpdate> parsePendingUpdate(std::string_view json);

} // namespace sphygma::records
