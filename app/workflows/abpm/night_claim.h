#pragma once

#include "app/records/abpm/nights.h"
#include "core/service/check.h"

#include <QLockFile>

namespace sphygma::workflows {

/// Returns whether the address names a simulator or a replay, whose signals are not the patient's.
bool isSimulated(const QString& address);

/// A nocturnal monitoring session ("night") that this process has the exclusive right to run.
struct ClaimedNight {
    records::StoredNight stored;
    records::Patient patient;
    /// While this lock is held, no other process on this computer can claim the night. A crash releases it.
    std::shared_ptr<QLockFile> lock;
    std::vector<service::ServiceStatus> serviceStatuses = std::vector<service::ServiceStatus>(0);
};

/// Checks the device addresses, stores a new night for this computer and claims it. This fails while the patient has a
/// night that has not ended.
Result<ClaimedNight> beginLocalNight(records::Records& records, records::Night night, records::BaselineSource start);

/// Claims a stored night. This fails if the night has ended, belongs to another computer, or is already running.
Result<ClaimedNight> claimNight(records::Records& records, records::NightKey key);

/// Lists the nights of this computer that have not ended and that no process is running.
Result<std::vector<records::Night>> findInterruptedNights(records::Records& records);

} // namespace sphygma::workflows
