#pragma once

#include "app/records/records.h"

namespace sphygma::records {

/// Writes the database, as it stands at one moment, to a new SQLite file. Others can go on working meanwhile.
Result<void> backUp(Records& records, const std::filesystem::path& file);

/// Fills another database, of either engine, that is new or has never been used.
Result<void> copyDatabase(Records& records, const Location& target);

enum class Scrutiny : std::uint8_t { RefuseFindings, AcceptFindings };

struct Restoration {
    std::filesystem::path backup;
    /// What to do about a backup that does not pass the check.
    Scrutiny scrutiny = Scrutiny::RefuseFindings;
};

/// Replaces all that the database holds, in one transaction. Gives the file in which what it held is kept, if anything.
Result<std::optional<std::filesystem::path>> restore(Records& records, const Restoration& restoration);

/// For a database file that is too damaged to sign in to or to be copied: it is moved aside, to the name that is given
/// back, and a new one is filled.
Result<std::filesystem::path> restoreOverDamage(const Location& location, const Restoration& restoration,
                                                const Clock& clock);

} // namespace sphygma::records
