#pragma once

#include "app/records/readings/readings.h"
#include "core/trigger/night_log.h"

// Nights of triggered readings. A night is stored piece by piece while it runs, so that it can go on after a crash.

namespace sphygma::records {

enum class NightKey : qint64 {};

enum class NightEnding : std::uint8_t { Completed, Stopped, DeviceFault };

constexpr auto namesOf(NightEnding /*tag*/)
{
    return std::array{"completed", "stopped", "device-fault"};
}

struct Night {
    /// These three are given when it begins.
    NightKey key{};
    QUuid uid;
    QString user;
    PatientKey patient{};
    QDateTime at;
    /// The computer whose devices it uses, and their addresses. With no sensor, the device gives the signal.
    QString workstation;
    QString device;
    QString sensor;
    std::optional<clinical::Arm> arm;
    std::optional<clinical::CuffSize> cuff;
    /// The timed readings, too, are taken on the way up alone.
    bool quick = false;
    trigger::Plan plan;
    bool simulated = false;
    /// None while it runs, or waits to go on.
    std::optional<NightEnding> ending;
    Remarks remarks;
};

struct StoredNight {
    Night night;
    trigger::Log log;
    int pieces = 0;
};

/// What a running night has to save at one time. Saving it again adds nothing.
struct NightNews {
    QUuid night;
    /// Counts on from `StoredNight::pieces`.
    int number = 0;
    trigger::Log piece;
    std::optional<NewReading> reading;
    bool simulated = false;
    std::optional<NightEnding> ending;
    Remarks remarks;
};

enum class StartFrom : std::uint8_t { StoredBaseline, Scratch };

/// With a stored baseline that fits, the night watches from its first second.
Result<StoredNight> beginNight(Records& records, Night night, StartFrom start);
/// Also stores the patient's baseline, once it can be used. It fails with `NotFound` if the night is gone.
Result<void> saveNews(Records& records, const NightNews& news);
/// For a night that no program is running.
Result<void> endNight(Records& records, NightKey key);

/// Oldest first.
Result<std::vector<Night>> unfinishedNights(Records& records);

struct StoredBaseline {
    trigger::Choice choice;
    trigger::Baseline baseline;
    QDateTime at;
    bool simulated = false;
};

/// Newest first.
Result<std::vector<StoredBaseline>> baselinesOf(Records& records, PatientKey patient);

/// The one that a night would begin with. Those of the simulator never serve a person, nor the other way round.
std::optional<StoredBaseline> baselineFor(std::span<const StoredBaseline> stored, const trigger::Choice& choice,
                                          bool simulated);

/// By the clocks of this place, which may have been changed in between.
QDateTime timeIn(const Night& night, Seconds sinceStart);

// Within a transaction.

StoredNight nightIn(Connection& db, NightKey key);
std::vector<Night> nightsIn(Connection& db, PatientKey patient);

} // namespace sphygma::records
