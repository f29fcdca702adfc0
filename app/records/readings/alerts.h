#pragma once

#include "app/records/patients/patients.h"
#include "app/records/readings/reading.h"
#include "core/clinical/alert_limits.h"

namespace sphygma::records {

/// A reading that calls for attention, and the reasons.
struct Alert {
    Patient patient;
    Reading reading;
    std::vector<clinical::LimitViolation> breaches;
    std::vector<clinical::WarningSign> signs;

    bool hasReasons() const { return !breaches.empty() || !signs.empty(); }

    bool operator==(const Alert&) const = default;
};

/// The most recent unacknowledged alerts, and how many there are in total.
struct OpenAlerts {
    /// The most recent alerts, newest first.
    std::vector<Alert> newest;
    int count = 0;

    bool operator==(const OpenAlerts&) const = default;
};

/// What a user found and did when they acknowledged an alert. Any part may be empty.
struct AlertResponse {
    QString symptoms;
    QString action;
    /// Who was told.
    QString informed;

    bool operator==(const AlertResponse&) const = default;
};

/// The record of who acknowledged the alert of a reading.
struct AlertAcknowledgement {
    ReadingKey reading{};
    QDateTime at;
    QString user;
    AlertResponse response;

    bool operator==(const AlertAcknowledgement&) const = default;
};

/// Finds the reasons for an alert, if there are any, without using the database.
Alert assessAlert(const Reading& reading, const Patient& patient, const clinical::AlertLimits& clinicLimits);

/// Loads up to `limit` unacknowledged alerts, across all patients and workstations. The readings of one procedure make
/// one alert, which is that of the reading furthest beyond a limit.
Result<OpenAlerts> loadOpenAlerts(Records& records, int limit);

/// Acknowledges the alert of the reading, and those of the other readings of its procedure.
Result<void> acknowledgeAlert(Records& records, ReadingKey reading, const AlertResponse& response = {});

// These functions must be called inside a transaction.

/// Stores the alert, and returns it unless it has no reasons or only repeats one that was acknowledged during the same
/// procedure. No reason is ever stored twice for a reading.
std::optional<Alert> raiseAlert(AuditedTransaction& transaction, Alert alert);
std::map<PatientKey, int> countOpenAlerts(Connection& db);
std::vector<AlertAcknowledgement> queryAcknowledgements(Connection& db, PatientKey patient);

} // namespace sphygma::records
