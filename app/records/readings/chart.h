#pragma once

#include "app/records/patients/medication.h"
#include "app/records/patients/patients.h"
#include "app/records/preferences.h"
#include "app/records/readings/waveforms.h"

namespace sphygma::records {

/// One correction of a reading.
struct Correction {
    QDateTime at;
    QString user;
    Action action;
    QString reason;
    Reading before;
};

/// A patient's record as it stood at one moment. The window, the command line and the report all show this.
struct Chart {
    Patient patient;
    /// Oldest first: all but those of an import that was undone.
    std::vector<Reading> readings;
    /// Oldest first.
    std::vector<Correction> corrections;
    std::vector<MedicationNote> medication;
    Preferences preferences;
    QDateTime loadedAt;
    Warnings warnings;
};

/// Why a chart is loaded. It decides what the audit trail is told.
enum class Purpose : std::uint8_t {
    /// If the trail cannot be written, the chart is shown all the same, with a warning.
    View,
    /// Of a chart that is on the screen already. It leaves no entry.
    Refresh,
    /// Refused if the trail cannot be written.
    Report,
};

Result<Chart> loadChart(Records& records, PatientKey patient, Purpose purpose);

/// Gives a warning if the trail cannot be written: care must go on when the disk is full.
Warnings noteView(Records& records, Action action, PatientKey patient, const QString& subject = {});

/// One reading with all that is kept of it.
struct ReadingDetails {
    Patient patient;
    Reading reading;
    std::vector<Correction> corrections;
    std::optional<Waveform> waveform;
    Warnings warnings;
};

/// This is a view, too.
Result<ReadingDetails> loadReading(Records& records, ReadingKey key);

} // namespace sphygma::records
