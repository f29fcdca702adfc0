#pragma once

#include "app/records/receiver.h"
#include "app/records/records.h"
#include "core/clinical/alert_limits.h"
#include "core/clinical/categories.h"

namespace sphygma::records {

enum class Paper : std::uint8_t { A4, Letter };

constexpr auto namesOf(Paper /*tag*/)
{
    return std::array{"a4", "letter"};
}

/// What holds for everybody who uses a database.
struct Preferences {
    clinical::Scheme scheme = clinical::Scheme::Esc2024;
    clinical::AlertLimits limits;
    Paper paper = Paper::A4;
    /// It heads the reports.
    QString clinic;
    /// The window locks after so long without a key or a click, if there are accounts.
    int idleMinutes = 5;
    /// In the demo database all is simulated, and is averaged. It is set when the database is filled, and never after.
    bool demo = false;
    /// Where each workstation passes its live alarms on: a file that gets a line of JSON, and a program. Empty for
    /// none.
    QString signalFile;
    QString signalProgram;
    Interfaces interfaces;

    bool operator==(const Preferences&) const = default;
};

inline constexpr int longestIdleMinutes = 240;

Result<Preferences> loadPreferences(Records& records);
/// Changing the idle time, the outgoing signal or the interfaces takes an administrator.
Result<void> savePreferences(Records& records, const Preferences& preferences);

// Within a transaction.
Preferences preferencesIn(Connection& db);
void markAsDemo(Ledger& ledger);

} // namespace sphygma::records
