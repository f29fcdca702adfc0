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

    bool operator==(const Preferences&) const = default;
};

inline constexpr int maxIdleMinutes = 240;

Result<Preferences> loadPreferences(Records& records);
/// Only an administrator may change the idle time, the alarm forwarding or the interfaces.
Result<void> savePreferences(Records& records, const Preferences& preferences);

// These functions must be called inside a transaction.
Preferences queryPreferences(Connection& db);
void markAsDemo(AuditedTransaction& transaction);

} // namespace sphygma::records
