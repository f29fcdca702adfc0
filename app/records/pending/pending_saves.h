#pragma once

#include "app/records/pending/pending_format.h"

// Measured data is first written to a pending file in the user's data folder, where it survives a program exit or a
// power cut, and then saved to the database. Saving is idempotent, so programs need no lock on these files.
namespace sphygma::records {

/// The reason why data could not be saved to the database, and whether it was kept for a retry.
struct SaveFailure {
    Error error;
    /// Whether the data is in a pending file. If not, it is lost when the program exits.
    bool isKeptOnDisk = false;
};

// These write the pending file, unless it exists, and return whether the data is now safely on the disk.
bool keepPending(const DatabaseLocation& database, const PendingReading& pending);
bool keepPending(const DatabaseLocation& database, const PendingCheck& pending);
bool keepPending(const DatabaseLocation& database, const NightUpdate& update);

// These save to the database, and then remove the pending files.
Result<SavedReading> savePendingReading(Records& records, const PendingReading& pending);
/// Returns the number of the check.
Result<qint64> savePendingCheck(Records& records, const PendingCheck& pending);
/// The `updates` must belong to one night and be in order. Earlier chunks that are still on the disk are saved first.
Result<void> savePendingUpdates(Records& records, std::span<const NightUpdate> updates);

void discardPendingReading(const DatabaseLocation& database, const QUuid& reading);
/// Removes the patient's pending readings and interpretations from this computer.
void discardPendingData(const DatabaseLocation& database, const QUuid& patient);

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
    std::size_t savedChecks = 0;
    /// Oldest first.
    std::vector<Rejected> rejected;
    /// Messages about what was saved and about files that could not be read.
    Warnings notes;
};

/// Saves all pending data for this database. Patient data waits for a user who may access patients.
PendingFlushResult flushPending(Records& records);

} // namespace sphygma::records
