#pragma once

#include "app/records/signing.h"
#include "core/clinical/cuff_sizes.h"
#include "core/service/check.h"

#include <QUuid>

// The equipment register of devices and cuffs. It contains no patient data.
namespace sphygma::records {

enum class CheckInterval : std::uint8_t {
    /// Two years from the end of the calendar year of the last check.
    German,
    Yearly,
    TwoYearly,
};

constexpr auto namesOf(CheckInterval /*tag*/)
{
    return std::array{"german", "yearly", "two-yearly"};
}

/// Returns the last day on which a check made on the day `checked` is still valid.
QDate computeDueDate(QDate checked, CheckInterval rule);

/// A device or a cuff in the equipment register.
struct Equipment {
    /// The serial number. For a device that reports none, its protocol and port are used.
    QString serial;
    QString model;
    /// These two apply only to a cuff. `usedWith` is the serial number of its device.
    std::optional<clinical::CuffSize> size;
    QString usedWith;
    CheckInterval rule = CheckInterval::German;
    bool retired = false;
};

/// Stored as the instrument of a check against the simulator. It is a key, so it must never be reworded.
inline constexpr QLatin1StringView simulatorInstrumentKey("The simulator's true pressure");

/// One accuracy check of a device or cuff, as stored in the equipment register.
struct StoredCheck {
    qint64 number = 0;
    QDateTime at;
    QString by;
    /// The reference manometer. For an external check, who performed it and their certificate.
    QString instrument;
    bool simulated = false;
    /// An external check counts as passed, and its measured values are not stored.
    bool isExternal = false;
    service::CheckResults check;
    std::optional<Signature> signature;
};

/// A device or a cuff with its service history.
struct EquipmentRecord {
    Equipment equipment;
    /// Oldest first.
    std::vector<StoredCheck> checks;
    /// The sensor adjustment currently in force.
    service::SensorAdjustment adjustment;
    /// The number of stored readings taken with this equipment.
    qint64 cycles = 0;

    /// The tests whose last result is a failure, or passed only thanks to an adjustment that is no longer in force.
    std::vector<service::ServiceTest> failedTests() const;
    /// The due date, from the older of the last passed static test and the last passed leak test. Empty until both have
    /// passed.
    std::optional<QDate> dueDate() const;
    /// The drift of the unadjusted sensor at 200 mmHg between the last two static tests.
    std::optional<MmHg> drift() const;
};

Result<EquipmentRecord> loadEquipment(Records& records, const QString& serial);
/// Loads the service status of each device. It needs no sign-in, because every measurement depends on it.
Result<std::vector<service::ServiceStatus>> loadServiceStatuses(Records& records);

/// Stores a check that the technician `check.by` has made, unless one with this `uid` is stored already. Any user may
/// do so. Returns the number of the check.
Result<qint64> addCheckOnce(Records& records, const QUuid& uid, const QString& serial, const StoredCheck& check);

bool mayService(const User& user);
Result<void> checkMayService(Records& records);

// The following functions require a technician or an administrator.

/// Loads all equipment, sorted by serial number.
Result<std::vector<EquipmentRecord>> loadEquipmentRegister(Records& records);
Result<void> addEquipment(Records& records, const Equipment& equipment);
/// Only what differs from the entry as it was `loaded` is written.
Result<void> editEquipment(Records& records, const Equipment& loaded, const Equipment& edited);
/// Stores a check and any adjustment it made, registering the device if it is new. Returns the number of the check.
Result<qint64> addCheck(Records& records, const QString& serial, StoredCheck check);
/// Records an external check of a registered device or cuff. `by` says who performed it, and their certificate.
Result<void> addExternalCheck(Records& records, const QString& serial, QDate day, const QString& by);
Result<void> signCheck(Records& records, qint64 number);
/// Withdraws the current adjustment, so that the previous one applies again. Fails if it is not the `expected` one.
Result<void> withdrawAdjustment(Records& records, const QString& serial, std::optional<qint64> expected = {});

} // namespace sphygma::records
