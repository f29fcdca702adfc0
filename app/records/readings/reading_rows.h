#pragma once

#include "app/records/patients/patients.h"
#include "app/records/readings/reading.h"

// Between a reading and its row. Everything here throws `Failure`.
namespace sphygma::records {

Reading readingOf(const Row& row);
Reading readingIn(Connection& db, ReadingKey key);

/// All but the key.
Fields fieldsOf(const Reading& reading);

/// Refuses what cannot be true of this patient.
void checkReading(const Reading& reading, const Patient& patient);

} // namespace sphygma::records
