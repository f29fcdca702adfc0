#pragma once

#include "app/records/abpm/nights.h"
#include "core/service/check.h"

#include <QLockFile>

namespace sphygma::workflows {

/// Whether the address is that of a simulator or a replay, whose signals are not the patient's.
bool isSimulated(const QString& address);

/// A night that this program may run.
struct ClaimedNight {
    records::StoredNight stored;
    records::Patient patient;
    /// While it is held, no other program on this computer can claim the night. A crash releases it.
    std::shared_ptr<QLockFile> lock;
    std::vector<service::Standing> devices = std::vector<service::Standing>(0);
};

/// Checks the addresses, and stores the night as one of this computer. It is refused while the patient has a night that
/// has not ended.
Result<ClaimedNight> beginNightHere(records::Records& records, records::Night night, records::StartFrom start);

/// It is refused if the night has ended, belongs to another computer, or is running.
Result<ClaimedNight> claimNight(records::Records& records, records::NightKey key);

/// Lists the nights of this computer that have not ended, and that no program is running.
Result<std::vector<records::Night>> interruptedNights(records::Records& records);

} // namespace sphygma::workflows
