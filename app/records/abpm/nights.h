#pragma once

#include "app/records/readings/readings.h"
#include "core/trigger/night_log.h"

// Storage of nocturnal monitoring sessions ("nights"), in which a signal triggers cuff readings. A night is saved in
// chunks while it runs, so that it can be resumed after a crash.

namespace sphygma::records {

enum class NightKey : qint64 {};

enum class NightEndReason : std::uint8_t { Completed, Stopped, DeviceFault };

constexpr auto namesOf(NightEndReason /*tag*/)
{
    return std::array{"completed", "stopped", "device-fault"};
}

/// The setup and status of one nocturnal monitoring session.
struct Night {
    /// `beginNight` assigns `key`, `uid` and `user`.
    NightKey key{};
    QUuid uid;
    QString user;
    PatientKey patient{};
    QDateTime at;
    /// The computer that runs the session, and the addresses of its devices. If `sensor` is empty, the cuff device
    /// supplies the trigger signal.
    QString workstation;
    QString device;
    QString sensor;
    std::optional<clinical::Arm> arm;
    std::optional<clinical::CuffSize> cuff;
    /// Whether the scheduled readings are also measured during inflation only, as the triggered ones are.
    bool quick = false;
    trigger::NightPlan plan;
    bool simulated = false;
    /// Empty while the session is running or waiting to be resumed.
    std::optional<NightEndReason> ending;
    Remarks remarks;
};

/// A night as loaded from the database, with its log reassembled from the saved chunks.
struct StoredNight {
    Night night;
    trigger::NightLog log;
    int chunkCount = 0;
};

/// The data that a running night saves in one transaction. Saving the same update twice has no further effect.
struct NightUpdate {
    QUuid night;
    /// The sequence number of the chunk, continuing from `StoredNight::chunkCount`.
    int number = 0;
    trigger::NightLog chunk;
    bool simulated = false;
    std::optional<NightEndReason> ending;
    Remarks remarks;
};

enum class BaselineSource : std::uint8_t { StoredBaseline, LearnAnew };

/// Creates a night. If a matching stored baseline is used, the learning phase is skipped and triggering starts at once.
Result<StoredNight> beginNight(Records& records, Night night, BaselineSource start);
/// Saves the update, and the patient's baseline once that is usable. Fails with `NotFound` if the night no longer
/// exists.
Result<void> saveNightUpdate(Records& records, const NightUpdate& update);
/// Marks as stopped a night that no program is running any more.
Result<void> endNight(Records& records, NightKey key);

/// Loads the nights that have not ended, oldest first.
Result<std::vector<Night>> loadUnfinishedNights(Records& records);

/// A patient's baseline of a trigger signal, learnt in an earlier night.
struct StoredBaseline {
    trigger::SignalSelection choice;
    trigger::Baseline baseline;
    QDateTime at;
    bool simulated = false;
};

/// Loads a patient's baselines, newest first.
Result<std::vector<StoredBaseline>> loadBaselines(Records& records, PatientKey patient);

/// Finds the baseline that a new night would start with. Simulated and real baselines are never used for each other.
std::optional<StoredBaseline> findBaseline(std::span<const StoredBaseline> stored,
                                           const trigger::SignalSelection& choice, bool simulated);

/// Converts a time since the start of the night to local time, allowing for a daylight saving change during the night.
QDateTime toWallClockTime(const Night& night, Seconds sinceStart);

// These functions must be called inside a transaction.

StoredNight insertNight(AuditedTransaction& transaction, Night night, BaselineSource start);
void applyNightUpdate(AuditedTransaction& transaction, const NightUpdate& update);
StoredNight queryNight(Connection& db, NightKey key);
std::vector<Night> queryNights(Connection& db, PatientKey patient);

} // namespace sphygma::records
