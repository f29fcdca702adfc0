#pragma once

#include "app/records/readings/waveforms.h"

// Nothing here overwrites: each keeps the reading as it was, with who changed it, when and why.
namespace sphygma::records {

/// Turns `seen` into `amended`: its time, numbers, circumstances and note. Refused if someone has changed it since it
/// was seen. Measured numbers that are typed over become manual ones.
Result<void> amendReading(Records& records, const Reading& seen, const Reading& amended, const QString& reason);

/// Takes the numbers of a new analysis of the reading's own waveform.
Result<void> amendByAnalysis(Records& records, const Reading& seen, const Reading& analysed,
                             const std::optional<cuff::Profile>& profile, const QString& reason);

/// Marks it as entered in error.
Result<void> withdrawReading(Records& records, ReadingKey key, const QString& reason);

/// Takes a reading out of every average, or brings it back. It stays in the lists.
Result<void> setReadingAside(Records& records, ReadingKey key, const QString& reason);
Result<void> takeReadingBack(Records& records, ReadingKey key, const QString& reason);

Result<void> moveReading(Records& records, ReadingKey key, PatientKey to, const QString& reason);

/// All readings and medication notes of `duplicate` go to `survivor`, and its number leads there from now on.
Result<void> mergePatients(Records& records, PatientKey duplicate, PatientKey survivor, const QString& reason);

} // namespace sphygma::records
