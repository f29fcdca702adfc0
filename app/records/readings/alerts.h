#pragma once

#include "app/records/patients/patients.h"
#include "app/records/readings/reading.h"
#include "core/clinical/alert_limits.h"

namespace sphygma::records {

/// A reading outside the alert limits that has not been acknowledged yet.
struct Alert {
    Patient patient;
    Reading reading;
    std::vector<clinical::LimitViolation> breaches;

    bool operator==(const Alert&) const = default;
};

/// The most recent unacknowledged alerts, and how many there are in total.
struct OpenAlerts {
    /// The most recent alerts, newest first.
    std::vector<Alert> newest;
    int count = 0;

    bool operator==(const OpenAlerts&) const = default;
};

/// Loads up to `limit` unacknowledged alerts, across all patients and workstations.
Result<OpenAlerts> loadOpenAlerts(Records& records, int limit);

Result<void> acknowledgeAlert(Records& records, ReadingKey reading);

/// Must be called inside a transaction. An estimate raises no alert, and the same breach is never raised twice.
std::vector<clinical::LimitViolation> raiseAlerts(AuditedTransaction& transaction, const Reading& reading,
                                                  const clinical::AlertLimits& limits);

} // namespace sphygma::records
