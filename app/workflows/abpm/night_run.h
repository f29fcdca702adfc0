#pragma once

#include "app/records/clock.h"
#include "app/records/store/dates.h"
#include "app/workflows/abpm/night_claim.h"
#include "core/trigger/planner.h"
#include "device/station/station.h"

namespace sphygma::workflows {

/// A running night at one moment.
struct NightStatus {
    Seconds now = 0;
    /// Of the cuff's device.
    device::Snapshot device;
    std::optional<trigger::Order> order;
    std::optional<double> value;
    std::optional<trigger::Thresholds> thresholds;
    std::optional<Seconds> nextTimed;
    /// What someone who looks in should know.
    Warnings warnings;
    /// Nothing more will come.
    bool over = false;
};

/// Runs a night on a thread of its own, from where it was left. It touches no database: its owner saves the news.
class NightRun {
public:
    /// The addresses must be sound. The pool must outlive it.
    NightRun(JobPool& pool, ClaimedNight night, records::Clock clock);
    /// Vents the cuff, and leaves the night to go on later.
    ~NightRun();

    /// Lets the air out, and does not repeat that reading. The night goes on.
    void stopReading();
    /// Both stop a reading first, and then give the last news.
    void end();
    void pause();

    NightStatus status() const;
    /// Returns the pieces since the last call, in order.
    std::vector<records::NightNews> takeNews();

private:
    class Worker;
    std::unique_ptr<Worker> m_worker;
};

/// The second of the night at which it would go on now.
Seconds resumesAt(const records::StoredNight& stored, const QDateTime& now);

} // namespace sphygma::workflows
