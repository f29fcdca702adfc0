#pragma once

#include "app/records/patients/patients.h"
#include "app/records/preferences.h"
#include "app/records/readings/waveforms.h"

namespace sphygma::records {

struct NewReading {
    Reading reading;
    std::optional<Waveform> waveform;
    /// Saving the same one again adds nothing, so a save whose fate is unknown can be repeated.
    QUuid uid = QUuid::createUuid();
};

struct SavedReading {
    Reading reading;
    std::vector<clinical::Breach> breaches;
};

/// The reading, its waveform and its alerts are saved together or not at all.
Result<SavedReading> addReading(Records& records, const NewReading& fresh);
/// For a patient who was looked up a while ago. The reading's own key of a patient is not used.
Result<SavedReading> addReading(Records& records, const NewReading& fresh, const Patient& seen);

/// Within the transaction in which the `patient` was found.
SavedReading insertReading(Ledger& ledger, const NewReading& fresh, const Patient& patient,
                           const Preferences& preferences);

} // namespace sphygma::records
