#pragma once

#include "app/records/readings/waveforms.h"

// Corrections of readings. Each keeps the previous state as a revision, with who changed it, when and why.
namespace sphygma::records {

/// Applies the time, values, conditions and note of `amended`. Fails if someone has changed the reading since it was
/// `loaded`. A measured reading whose values are edited becomes a manual entry.
Result<void> amendReading(Records& records, const Reading& loaded, const Reading& amended, const QString& reason);

/// Replaces the values with those from a new analysis of the reading's own waveform.
Result<void> amendByAnalysis(Records& records, const Reading& loaded, const Reading& analysed,
                             const std::optional<cuff::Profile>& profile, const QString& reason);

/// Adds the other vital signs to a reading that has a pressure and none of them yet. It does not count as amended.
Result<void> addObservations(Records& records, ReadingKey key, const clinical::Observations& observations);

/// Marks the reading as entered in error.
Result<void> withdrawReading(Records& records, ReadingKey key, const QString& reason);

/// These exclude a reading from all averages, and include it again. An excluded reading is still listed.
Result<void> excludeReading(Records& records, ReadingKey key, const QString& reason);
Result<void> includeReading(Records& records, ReadingKey key, const QString& reason);

/// Whether a move takes the patient's other readings of the same procedure along.
enum class MoveScope : std::uint8_t { Reading, Procedure };

/// Fails if the reading is expected to be moved `from` a patient who no longer has it.
Result<void> moveReading(Records& records, ReadingKey key, PatientKey to, const QString& reason,
                         std::optional<PatientKey> from = {}, MoveScope scope = MoveScope::Reading);

/// Moves the readings and medication notes of `duplicate` to `survivor`, who also takes over each part of the care plan
/// that they lack. The duplicate's patient ID then resolves to the survivor.
Result<void> mergePatients(Records& records, PatientKey duplicate, PatientKey survivor, const QString& reason);

} // namespace sphygma::records
