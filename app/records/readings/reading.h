#pragma once

#include "app/records/remarks/remarks.h"
#include "app/records/store/actions.h"
#include "core/clinical/cuff_sizes.h"
#include "core/clinical/observations.h"
#include "core/clinical/procedures.h"
#include "core/trigger/rule.h"

#include <QDateTime>
#include <QUuid>

namespace sphygma::records {

enum class ReadingSource : std::uint8_t {
    /// Measured by Sphygma.
    Cuff,
    /// Entered manually.
    Manual,
    /// Estimated by a cuffless method.
    Estimate,
    /// Computed by a third-party NIBP module.
    Module,
    /// Imported from a diary file.
    Import,
};

enum class ReadingStatus : std::uint8_t { Final, Amended, EnteredInError, Failed };

constexpr auto namesOf(ReadingSource /*tag*/)
{
    return std::array{"cuff", "manual", "estimate", "module", "import"};
}
constexpr auto namesOf(ReadingStatus /*tag*/)
{
    return std::array{"final", "amended", "entered-in-error", "failed"};
}

/// Identifies the run of a guided procedure. All readings of that run have the same tag.
struct SeriesTag {
    QUuid uid;
    clinical::ProcedureKind procedure = clinical::ProcedureKind::Single;

    bool operator==(const SeriesTag&) const = default;
};

/// The signal and level that triggered a reading, and the signal's value at that moment.
struct TriggerTag {
    trigger::TriggerSignal signal = trigger::TriggerSignal::Spo2;
    trigger::TriggerLevel level = trigger::TriggerLevel::Min;
    double value = 0;

    bool operator==(const TriggerTag&) const = default;
};

/// One set of vital signs, or a failed attempt to measure the pressure, with the conditions under which it was taken.
struct Reading {
    /// `key`, `status` and `uid` are assigned when the reading is saved.
    ReadingKey key{};
    ReadingStatus status = ReadingStatus::Final;
    QUuid uid;

    PatientKey patient{};
    /// The time, with the UTC offset of the place where the reading was taken.
    QDateTime at;
    /// Empty if the measurement failed, or if only other vital signs were recorded.
    std::optional<clinical::Vitals> vitals;
    clinical::Observations observations;
    ReadingSource source = ReadingSource::Manual;
    clinical::MeasurementSetting setting = clinical::MeasurementSetting::Office;
    bool simulated = false;
    bool lowConfidence = false;
    bool irregular = false;
    /// The reasons for low confidence or for the failure.
    Remarks remarks;

    std::optional<clinical::Arm> arm;
    std::optional<clinical::Posture> posture;
    std::optional<clinical::CuffSize> cuff;
    QString device;
    QString profile;
    QString software;
    /// The operator. If empty, the user who saves the reading is stored.
    QString user;
    QString note;
    std::optional<SeriesTag> series;
    bool hasWaveform = false;
    /// The UID of the night in which the reading was taken, or null.
    QUuid night;
    std::optional<TriggerTag> trigger;
    /// Why a user excluded the reading from the statistics. It is empty if the reading is not excluded.
    QString exclusionReason;
    /// The device's serial number in the equipment register, and the number of the sensor adjustment then in force (0
    /// for the factory calibration).
    QString equipment;
    qint64 adjustment = 0;
    /// Set if the reading was imported from a file.
    std::optional<ImportKey> import;

    bool hasValues() const { return vitals || !observations.isEmpty(); }
    std::optional<PerMinute> pulseRate() const { return vitals ? vitals->pulse : observations.pulse; }
    /// Call this after `vitals` has got or lost its value, because that decides where the rate is kept.
    void setPulseRate(std::optional<PerMinute> rate)
    {
        observations.pulse.reset();
        (vitals ? vitals->pulse : observations.pulse) = rate;
    }

    bool operator==(const Reading&) const = default;
};

} // namespace sphygma::records
