#pragma once

#include "app/records/patients/patients.h"
#include "app/records/readings/reading.h"

// Conversion between a reading and its database row. These functions throw on failure.
namespace sphygma::records {

Reading readingFromRow(const Row& row);
Reading queryReading(Connection& db, ReadingKey key);

/// Returns all columns except the key.
Fields toReadingFields(const Reading& reading);

/// If a weight was recorded without a height, adds the height from the patient's record, for the body mass index. A
/// child's is not added, because they may have grown since.
void addKnownHeight(Reading& reading, const Patient& patient);

/// Rejects impossible values, a missing time, a date before the patient's birth and an invalid note.
void checkReading(const Reading& reading, const Patient& patient);

} // namespace sphygma::records
