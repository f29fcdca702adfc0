#pragma once

#include "app/records/abpm/nights.h"
#include "app/records/service/equipment.h"

// The JSON format of pending files, which docs/reference/database.md describes.
namespace sphygma::records {

/// A reading that has not been saved to the database yet, with the patient it belongs to.
struct PendingReading {
    /// When read back from a file, this holds only the UID, the patient ID, the names and the date of birth.
    Patient patient;
    NewReading newReading;
};

/// A service check that has not been saved to the database yet, with the serial number of its device.
struct PendingCheck {
    QUuid uid = QUuid::createUuid();
    QString serial;
    StoredCheck stored;
};

std::string toJson(const PendingReading& pending);
std::string toJson(const PendingCheck& pending);
std::string toJson(const NightUpdate& update);

Result<PendingReading> parsePendingReading(std::string_view json);
Result<PendingCheck> parsePendingCheck(std::string_view json);
Result<NightUpdate> parsePendingUpdate(std::string_view json);

} // namespace sphygma::records
