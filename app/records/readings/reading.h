#pragma once

#include "app/records/remarks/remarks.h"
#include "app/records/store/actions.h"
#include "core/clinical/cuff_sizes.h"
#include "core/clinical/procedures.h"
#include "core/trigger/rule.h"

#include <QDateTime>
#include <QUuid>

namespace sphygma::records {

enum class Source : std::uint8_t {
    /// Measured by Sphygma.
    Cuff,
    /// Typed in.
    Manual,
    /// From a method without a cuff.
    Estimate,
    /// Computed by another maker's cuff module.
    Module,
    /// From a diary.
    Import,
};

enum class Status : std::uint8_t { Final, Amended, EnteredInError, Failed };

constexpr auto namesOf(Source /*tag*/)
{
    return std::array{"cuff", "manual", "estimate", "module", "import"};
}
constexpr auto namesOf(Status /*tag*/)
{
    return std::array{"final", "amended", "entered-in-error", "failed"};
}

/// The readings of one guided procedure share one.
struct SeriesTag {
    QUuid uid;
    clinical::Procedure procedure = clinical::Procedure::Single;

    bool operator==(const SeriesTag&) const = default;
};

/// What set a reading off, with the signal's value then.
struct TriggerTag {
    trigger::Signal signal = trigger::Signal::Spo2;
    trigger::Level level = trigger::Level::Min;
    double value = 0;

    bool operator==(const TriggerTag&) const = default;
};

struct Reading {
    /// These three are given when it is saved.
    ReadingKey key{};
    Status status = Status::Final;
    QUuid uid;

    PatientKey patient{};
    /// With the UTC offset of the place where it was taken.
    QDateTime at;
    /// None if the measurement failed.
    std::optional<clinical::Vitals> vitals;
    Source source = Source::Manual;
    clinical::Setting setting = clinical::Setting::Office;
    bool simulated = false;
    bool doubtful = false;
    bool irregular = false;
    /// Why it is doubtful, or failed.
    Remarks remarks;

    std::optional<clinical::Arm> arm;
    std::optional<clinical::Posture> posture;
    std::optional<clinical::CuffSize> cuff;
    QString device;
    QString profile;
    QString software;
    /// Who took it. If that is empty, whoever saves it.
    QString user;
    QString note;
    std::optional<SeriesTag> series;
    bool hasWaveform = false;
    /// The night in which it was taken. Null for none.
    QUuid night;
    std::optional<TriggerTag> trigger;
    /// Why someone has taken it out of the statistics. Empty if nobody has.
    QString setAside;
    /// The device, as the register names it, and the number of its adjustment then. 0 for the sensor as it was made.
    QString equipment;
    qint64 adjustment = 0;
    /// If it came from a file.
    std::optional<ImportKey> import;

    bool operator==(const Reading&) const = default;
};

} // namespace sphygma::records
