#pragma once

#include "app/records/backlog/waiting.h"

// What the database cannot take just now is kept in the user's data folder, so that it outlasts the program and a
// power cut. Saving anything twice adds nothing, so programs need not take turns here.
namespace sphygma::records {

/// Why something is not in the records.
struct Setback {
    Error error;
    /// It is on the disk. Otherwise it is lost with the program.
    bool kept = false;
};

Setback keepAfter(Error error, const Location& database, const WaitingReading& waiting);
void discardKept(const Location& database, const QUuid& reading);

/// Saves the reading, and removes its waiting file if it has one.
Result<SavedReading> saveWaiting(Records& records, const WaitingReading& waiting);

/// Both give none once all is saved. The news are those of one night, in order.
std::optional<Setback> saveOrKeep(Records& records, const WaitingReading& waiting);
std::optional<Setback> saveOrKeep(Records& records, const Patient& patient, std::span<const NightNews> news);

/// Carries the night on to where its kept pieces end.
void addKeptPieces(const Location& database, StoredNight& stored);

struct CatchUp {
    struct Refused {
        WaitingReading waiting;
        Error error;
        std::filesystem::path file;
    };

    std::size_t savedReadings = 0;
    /// Oldest first.
    std::vector<Refused> refused;
    /// What was saved, and what could not be read.
    Warnings notes;
};

/// Saves all that is kept for this database. It does nothing for a user who may not see patients.
CatchUp catchUp(Records& records);

} // namespace sphygma::records
