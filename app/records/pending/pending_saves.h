#pragma once

#include "app/records/pending/pending_format.h"

// Data that cannot be saved to the database right now is kept as pending files in the user's data folder, where it
// survives a program exit or a power cut. Saving is idempotent, so programs need no lock on these files.
namespace sphygma::records {

/// The reason why data could not be saved to the database, and whether it was kept for a retry.
struct SaveFailure {
    Error error;
    /// Whether the data is in a pending file. If not, it is lost when the program exits.
    bool isKeptOnDisk = false;
};

SaveFailure keepPendingAfterError(Error error, const DatabaseLocation& database, const PendingReading& pending);
void discardPendingReading(const DatabaseLocation& database, const QUuid& reading);

/// Saves the reading and removes its pending file, if it has one.
Result<SavedReading> savePendingReading(Records& records, const PendingReading& pending);

/// Both overloads save to the database or else to pending files, and return nothing if everything reached the database.
/// The `updates` must belong to one night and be in order.
std::optional<SaveFailure> saveOrKeepPending(Records& records, const PendingReading& pending);
std::optional<SaveFailure> saveOrKeepPending(Records& records, const Patient& patient,
                                             std::span<const NightUpdate> updates);

/// Appends the night's pending chunks to `stored`.
void appendPendingChunks(const DatabaseLocation& database, StoredNight& stored);

/// The outcome of `flushPending`.
struct PendingFlushResult {
    /// A pending reading that the database rejected.
    struct Rejected {
        PendingReading pending;
        Error error;
        std::filesystem::path file;
    };

    std::size_t savedReadings = 0;
    /// Oldest first.
    std::vector<Rejected> rejected;
    /// Messages about what was saved and about files that could not be read.
    Warnings notes;
};

/// Saves all pending data for this database. Does nothing if the user may not access patients.
PendingFlushResult flushPending(Records& records);

} // namespace sphygma::records
