#pragma once

#include "app/records/abpm/nights.h"
#include "core/service/check.h"

#include <QFile>

namespace sphygma::device {

/// The right to run a night. While it lives, no other program on this computer gets it; a crash gives it up.
class NightClaim {
public:
    /// Null if someone has it.
    static std::shared_ptr<NightClaim> take(const records::Location& location, const records::Night& night);

    explicit NightClaim(const QString& file) : m_file(file) {}
    ~NightClaim();
    NightClaim(const NightClaim&) = delete;
    NightClaim& operator=(const NightClaim&) = delete;

private:
    QFile m_file;
    bool m_held = false;
};

/// Whether the address is that of a simulator or a replay, whose signals are not the patient's.
bool isSimulated(const QString& address);

/// A night that this program may run.
struct ClaimedNight {
    records::StoredNight stored;
    records::Patient patient;
    std::shared_ptr<NightClaim> claim;
    std::vector<service::Standing> devices = std::vector<service::Standing>(0);
};

/// Checks the addresses, and stores the night as one of this computer. Refused while the patient has one that has not
/// ended.
Result<ClaimedNight> beginNightHere(records::Records& records, records::Night night, records::StartFrom start);

/// Refused if it has ended, belongs to another computer, or is running.
Result<ClaimedNight> claimNight(records::Records& records, records::NightKey key);

/// Those of this computer that have not ended, and that no program is running.
Result<std::vector<records::Night>> interruptedNights(records::Records& records);

} // namespace sphygma::device
