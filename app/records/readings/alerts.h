#pragma once

#include "app/records/patients/patients.h"
#include "app/records/readings/reading.h"
#include "core/clinical/alert_limits.h"

namespace sphygma::records {

/// A reading beyond the limits that nobody has acknowledged yet.
struct Alert {
    Patient patient;
    Reading reading;
    std::vector<clinical::Breach> breaches;

    bool operator==(const Alert&) const = default;
};

struct OpenAlerts {
    /// The newest few, newest first.
    std::vector<Alert> newest;
    int count = 0;

    bool operator==(const OpenAlerts&) const = default;
};

/// Of all patients, from all workstations.
Result<OpenAlerts> openAlerts(Records& records, int most);

Result<void> acknowledgeAlert(Records& records, ReadingKey reading);

/// Within a transaction. An estimate raises none, nor does a breach that was raised before.
std::vector<clinical::Breach> raiseAlerts(Ledger& ledger, const Reading& reading, const clinical::AlertLimits& limits);

} // namespace sphygma::records
