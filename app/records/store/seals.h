#pragma once

#include "app/records/store/row.h"

// The hashes that tie every row to the audit trail, and each entry of the trail to the one before.
namespace sphygma::records {

/// The tables whose rows are sealed.
enum class Table : std::uint8_t {
    Patients,
    Readings,
    Waveforms,
    Alerts,
    Medication,
    Revisions,
    Preferences,
    Accounts,
    Studies,
    StudySignals,
    StudyReports,
    Calibrations,
    Nights,
    NightPieces,
    Baselines,
    Reviews,
    Equipment,
    Adjustments,
    Checks,
    Imports,
    Outbox
};

constexpr auto namesOf(Table /*tag*/)
{
    return std::array{"patients",    "readings",     "waveforms", "alerts",        "medication_notes", "revisions",
                      "preferences", "accounts",     "studies",   "study_signals", "study_reports",    "calibrations",
                      "nights",      "night_pieces", "baselines", "reviews",       "equipment",        "adjustments",
                      "checks",      "imports",      "outbox"};
}

/// BLAKE2b. All zeros stand for a row that is not there.
using Digest = std::array<unsigned char, 32>;

/// The same on either engine. A column that is NULL does not count, so a migration can add one.
Digest digestOf(const QVariantMap& fields);
Digest digestOf(const Fields& fields);

/// One change to one row. With `before`, changing a forged row does not make it a true one.
struct Seal {
    Table table;
    RowId row;
    Digest before;
    Digest after;
};

/// A line for each.
QString textOf(const std::vector<Seal>& seals);
/// Skips what is not a seal.
std::vector<Seal> sealsIn(const QString& text);

/// Of an audit entry's fields, and the hash of the entry before it.
QString chainHashOf(QVariantMap entry, const QString& previous);

} // namespace sphygma::records
