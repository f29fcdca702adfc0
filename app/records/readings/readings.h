#pragma once

#include "app/records/patients/patients.h"
#include "app/records/preferences.h"
#include "app/records/readings/alerts.h"
#include "app/records/readings/waveforms.h"

namespace sphygma::records {

/// A reading to be saved, with its waveform if it has one.
struct NewReading {
    Reading reading;
    std::optional<Waveform> waveform;
    /// Makes saving idempotent, so that a save with an unknown outcome can be retried.
    QUuid uid = QUuid::createUuid();
};

/// A reading as it was stored.
struct SavedReading {
    Reading reading;
    /// The alert that it raised, if any.
    std::optional<Alert> alert;
};

/// Saves the reading, its waveform and its alerts in one transaction.
Result<SavedReading> addReading(Records& records, const NewReading& newReading);
/// Saves the reading for a patient who was `loaded` earlier and is identified again. The reading's own patient key is
/// ignored.
Result<SavedReading> addReading(Records& records, const NewReading& newReading, const Patient& loaded);

/// Must be called inside the transaction that loaded the `patient`.
SavedReading insertReading(AuditedTransaction& transaction, const NewReading& newReading, const Patient& patient,
                           const Preferences& preferences);

} // namespace sphygma::records
