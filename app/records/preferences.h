#pragma once

#include "app/records/receiver.h"
#include "app/records/records.h"
#include "core/clinical/alert_limits.h"
#include "core/clinical/categories.h"

namespace sphygma::records {

enum class PaperSize : std::uint8_t { A4, Letter };

constexpr auto namesOf(PaperSize /*tag*/)
{
    return std::array{"a4", "letter"};
}

/// When and where backups are made without anyone asking.
struct BackupSchedule {
    /// No backups are scheduled while this is empty.
    QString folder;
    /// The host name of the computer that has the folder and makes the backups.
    QString workstation;
    int intervalHours = 24;
    /// The number of scheduled backups that are kept.
    int keep = 14;

    bool operator==(const BackupSchedule&) const = default;
};

/// Settings that are stored in the database and apply to all its users.
struct Preferences {
    clinical::Guideline scheme = clinical::Guideline::Esc2024;
    clinical::AlertLimits limits;
    PaperSize paper = PaperSize::A4;
    /// The clinic name printed at the top of reports.
    QString clinic;
    /// If there are user accounts, the window locks after this long without input.
    int idleMinutes = 5;
    /// Marks the demo database, whose simulated readings are included in averages. It is set only when that database is
    /// generated.
    bool demo = false;
    /// Where each workstation forwards its live alarms: a file to which a line of JSON is appended, and a program to
    /// run. Either may be empty.
    QString alarmFile;
    QString alarmProgram;
    InterfaceSettings interfaces;
    /// Distinguishes this database's patient IDs from those of all others. It is empty if the database was created in a
    /// format before 8, and cannot be changed.
    QString databaseUid;
    BackupSchedule backups;
    /// When the last backup was made that passed the integrity check. Only `noteVerifiedBackup` changes it.
    QDateTime lastBackup;

    bool operator==(const Preferences&) const = default;
};

inline constexpr int maxIdleMinutes = 240;

Result<Preferences> loadPreferences(Records& records);
/// Only an administrator may change the idle time, the alarm forwarding, the interfaces or the backups.
/// Only what differs from the preferences as they were `loaded` is written.
Result<void> savePreferences(Records& records, const Preferences& loaded, const Preferences& edited);

/// Automatic sending covers only what was stored after it was turned on for the current receiver.
struct AutomaticSendingStart {
    ReadingKey lastReading{};
    QDateTime at;
};

// These functions must be called inside a transaction.
Preferences queryPreferences(Connection& db);
AutomaticSendingStart queryAutomaticSendingStart(Connection& db);
void markAsDemo(AuditedTransaction& transaction);
void noteVerifiedBackup(AuditedTransaction& transaction);

} // namespace sphygma::records
