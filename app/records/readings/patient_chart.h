#pragma once

#include "app/records/patients/medication.h"
#include "app/records/patients/patients.h"
#include "app/records/preferences.h"
#include "app/records/readings/alerts.h"
#include "app/records/readings/waveforms.h"

namespace sphygma::records {

/// One correction of a reading: who made it, when and why, and the reading as it was before.
struct Correction {
    QDateTime at;
    QString user;
    AuditAction action;
    QString reason;
    Reading before;
};

/// A snapshot of a patient's medical record, as shown in the window, on the command line and in the report.
struct PatientChart {
    Patient patient;
    /// Oldest first. Readings from an import that was undone are omitted.
    std::vector<Reading> readings;
    /// Oldest first.
    std::vector<Correction> corrections;
    std::vector<MedicationNote> medication;
    Preferences preferences;
    QDateTime loadedAt;
    Warnings warnings;
    std::vector<AlertAcknowledgement> acknowledgements = std::vector<AlertAcknowledgement>(0);
};

/// Why data is being loaded, which determines the entry in the audit trail.
enum class AccessPurpose : std::uint8_t {
    /// For display. If the audit entry cannot be written, the data is still returned, with a warning.
    View,
    /// To reload data that is already on screen. No audit entry is written.
    Refresh,
    /// For a report. Loading fails if the audit entry cannot be written.
    Report,
};

Result<PatientChart> loadChart(Records& records, PatientKey patient, AccessPurpose purpose);

/// Logs a view in the audit trail. A failure only gives a warning, because patient care must continue on a full disk.
Warnings auditView(Records& records, AuditAction action, PatientKey patient, const QString& subject = {});

/// A reading with its patient, its corrections and its waveform.
struct ReadingDetails {
    Patient patient;
    Reading reading;
    std::vector<Correction> corrections;
    std::optional<Waveform> waveform;
    Warnings warnings;
};

/// Loads the reading and logs the view in the audit trail.
Result<ReadingDetails> loadReading(Records& records, ReadingKey key);

} // namespace sphygma::records
