#pragma once

#include "app/records/signing.h"
#include "core/clinical/cuff_sizes.h"
#include "core/service/check.h"

// The register of devices and cuffs. It names no patient.
namespace sphygma::records {

enum class CheckRule : std::uint8_t {
    /// Two years from the end of the year of the last check.
    German,
    Yearly,
    TwoYearly,
};

constexpr auto namesOf(CheckRule /*tag*/)
{
    return std::array{"german", "yearly", "two-yearly"};
}

/// The last day on which a check of this day holds.
QDate dueAfter(QDate checked, CheckRule rule);

struct Equipment {
    /// For a device that tells none, its protocol and port.
    QString serial;
    QString model;
    /// Only a cuff has these two. The second is its device's serial number.
    std::optional<clinical::CuffSize> size;
    QString usedWith;
    CheckRule rule = CheckRule::German;
    bool retired = false;
};

/// Stored as the instrument of a check against the simulator. It is a key, so it must never be reworded.
inline constexpr QLatin1StringView simulatorInstrumentKey("The simulator's true pressure");

struct StoredCheck {
    qint64 number = 0;
    QDateTime at;
    QString by;
    /// The reference manometer; or who checked, and their certificate, if that was elsewhere.
    QString instrument;
    bool simulated = false;
    /// It passed, and its values are not here.
    bool elsewhere = false;
    service::Check check;
    std::optional<Signature> signature;
};

struct EquipmentFile {
    Equipment equipment;
    /// Oldest first.
    std::vector<StoredCheck> checks;
    /// That in force.
    service::Adjustment adjustment;
    /// The stored readings that were taken with it.
    qint64 cycles = 0;

    /// Those whose last finding is a failure, or was made under an adjustment that no longer holds and repaired one.
    std::vector<service::Test> failedTests() const;
    /// From the older of the last static and the last leak test that passed. None until both have.
    std::optional<QDate> due() const;
    /// How far the bare sensor has moved at 200 mmHg, between the last two static tests.
    std::optional<MmHg> drift() const;
};

/// By serial number.
Result<std::vector<EquipmentFile>> loadRegister(Records& records);
Result<EquipmentFile> loadEquipment(Records& records, const QString& serial);
/// Needs no sign-in, since every measurement needs it.
Result<std::vector<service::Standing>> standingsIn(Records& records);

bool mayService(const User& user);
Result<void> checkMayService(Records& records);

// These are for a technician or an administrator.

/// Adds it, or changes the one with its serial number.
Result<void> saveEquipment(Records& records, const Equipment& equipment);
/// Also registers a device that is new, and stores an adjustment that the check made. Gives the check's number.
Result<qint64> addCheck(Records& records, const QString& serial, StoredCheck check);
/// Of a device or a cuff that is in the register. `by` is who checked it, and their certificate.
Result<void> noteCheckElsewhere(Records& records, const QString& serial, QDate day, const QString& by);
Result<void> signCheck(Records& records, qint64 number);
/// The adjustment before holds again.
Result<void> withdrawAdjustment(Records& records, const QString& serial);

} // namespace sphygma::records
