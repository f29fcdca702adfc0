#include "app/records/pending/pending_saves.h"

#include "app/records/pending/pending_interpretations.h"
#include "app/records/store/pending_files.h"
#include "core/base/files.h"
#include "core/base/paths.h"

#include <fmt/core.h>

namespace sphygma::records {
namespace {

constexpr std::string_view pendingReadingSuffix = ".reading";
constexpr std::string_view pendingChunkSuffix = ".night";
constexpr std::string_view pendingCheckSuffix = ".check";

std::filesystem::path pendingFilePath(const DatabaseLocation& database, const QUuid& uid,
                                      std::string_view suffix = pendingReadingSuffix)
{
    return pendingFolderPath(database) / fmt::format("{}{}", uid.toString(QUuid::WithoutBraces).toStdString(), suffix);
}

/// The number is zero-padded, so that the files of a night's chunks sort in numerical order.
std::filesystem::path pendingFilePath(const DatabaseLocation& database, const QUuid& night, int chunk)
{
    return pendingFolderPath(database) /
           fmt::format("{}-{:010}{}", night.toString(QUuid::WithoutBraces).toStdString(), chunk, pendingChunkSuffix);
}

std::vector<std::filesystem::path> listPendingChunkFiles(const DatabaseLocation& database, const QUuid& night, int from,
                                                         int before)
{
    auto files = listPendingFiles(database, pendingChunkSuffix);
    std::erase_if(files,
                  [first = pendingFilePath(database, night, from), end = pendingFilePath(database, night, before)](
                      const std::filesystem::path& file) { return file < first || file >= end; });
    return files;
}

template <typename Pending>
bool writeUnlessPresent(const std::filesystem::path& file, const Pending& pending)
{
    std::error_code unknown;
    return std::filesystem::exists(file, unknown) || writePendingFile(file, toJson(pending));
}

/// Reads the files in order, and adds the reason to `unreadable` for each one that cannot be read.
template <typename Pending>
std::vector<Pending> readPendingFiles(std::span<const std::filesystem::path> files,
                                      Result<Pending> (*parse)(std::string_view), Warnings& unreadable)
{
    std::vector<Pending> all;
    for (const std::filesystem::path& file : files) {
        if (auto pending = readPendingFile(file, parse))
            all.push_back(std::move(*pending));
        else if (pending.error().kind != ErrorKind::NotFound)
            unreadable.push_back(pending.error().message);
    }
    return all;
}

/// Stops at the first chunk that the database rejects, because chunks cannot be added once a night's final one is
/// saved. The chunks of a night that no longer exists, as after a restore, are dropped.
void saveChunks(Records& records, std::span<const NightUpdate> updates)
{
    for (const NightUpdate& update : updates) {
        if (const auto saved = saveNightUpdate(records, update); !saved && saved.error().kind != ErrorKind::NotFound)
            unwrap(saved);
        removePendingFile(pendingFilePath(records.location(), update.night, update.number));
    }
}

/// Any user saves the checks, because a failed one must block its device before the next measurement.
void flushChecks(Records& records, PendingFlushResult& result, Warnings& unreadable)
{
    auto checks =
        readPendingFiles(listPendingFiles(records.location(), pendingCheckSuffix), parsePendingCheck, unreadable);
    std::ranges::sort(checks, std::less(), [](const PendingCheck& pending) { return pending.stored.at; });
    for (const PendingCheck& pending : checks) {
        const auto saved = savePendingCheck(records, pending);
        result.savedChecks += saved ? 1 : 0;
        result.notes.push_back(
            //: %1 is a serial number.
            saved ? Message::tr("A pending service check of %1 has now been saved.").arg(verbatim(pending.serial))
                  //: %1 is a serial number, and %2 a sentence that gives the reason.
                  : Message::tr("A service check of %1 has not been saved yet. %2")
                        .arg(verbatim(pending.serial))
                        .arg(saved.error().message));
    }
}

void flushReadings(Records& records, PendingFlushResult& result, Warnings& unreadable)
{
    auto readings =
        readPendingFiles(listPendingFiles(records.location(), pendingReadingSuffix), parsePendingReading, unreadable);
    std::ranges::sort(readings, {}, [](const PendingReading& pending) { return pending.newReading.reading.at; });
    int alerts = 0;
    for (const PendingReading& pending : readings) {
        if (const auto saved = savePendingReading(records, pending)) {
            ++result.savedReadings;
            alerts += saved->alert ? 1 : 0;
        } else {
            result.rejected.push_back(
                {pending, saved.error(), pendingFilePath(records.location(), pending.newReading.uid)});
        }
    }
    if (result.savedReadings > 0)
        result.notes.push_back(
            //: %1 and %2 are numbers of readings.
            (alerts > 0 ? Message::tr("Pending readings from this computer have now been saved: %1. With an alert: %2.")
                        : Message::tr("Pending readings from this computer have now been saved: %1."))
                .arg(result.savedReadings)
                .arg(alerts));
}

void flushChunks(Records& records, PendingFlushResult& result, Warnings& unreadable)
{
    const auto chunks =
        readPendingFiles(listPendingFiles(records.location(), pendingChunkSuffix), parsePendingUpdate, unreadable);
    if (const auto saved = catchErrors([&] { saveChunks(records, chunks); }); !saved)
        result.notes.push_back(Message::tr("Part of a nocturnal monitoring session has not been saved yet. %1")
                                   .arg(saved.error().message));
}

} // namespace

bool keepPending(const DatabaseLocation& database, const PendingReading& pending)
{
    return writeUnlessPresent(pendingFilePath(database, pending.newReading.uid), pending);
}

bool keepPending(const DatabaseLocation& database, const PendingCheck& pending)
{
    return writeUnlessPresent(pendingFilePath(database, pending.uid, pendingCheckSuffix), pending);
}

bool keepPending(const DatabaseLocation& database, const NightUpdate& update)
{
    return writeUnlessPresent(pendingFilePath(database, update.night, update.number), update);
}

Result<SavedReading> savePendingReading(Records& records, const PendingReading& pending)
{
    auto saved = addReading(records, pending.newReading, pending.patient);
    if (saved) discardPendingReading(records.location(), pending.newReading.uid);
    return saved;
}

Result<qint64> savePendingCheck(Records& records, const PendingCheck& pending)
{
    auto number = addCheckOnce(records, pending.uid, pending.serial, pending.stored);
    if (number) removePendingFile(pendingFilePath(records.location(), pending.uid, pendingCheckSuffix));
    return number;
}

Result<void> savePendingUpdates(Records& records, std::span<const NightUpdate> updates)
{
    if (updates.empty()) return {};
    return catchErrors([&] {
        Warnings reportedByLaterFlush;
        const auto earlier =
            listPendingChunkFiles(records.location(), updates.front().night, 0, updates.front().number);
        saveChunks(records, readPendingFiles(earlier, parsePendingUpdate, reportedByLaterFlush));
        saveChunks(records, updates);
    });
}

void discardPendingReading(const DatabaseLocation& database, const QUuid& reading)
{
    removePendingFile(pendingFilePath(database, reading));
}

void discardPendingData(const DatabaseLocation& database, const QUuid& patient)
{
    for (const auto& file : listPendingFiles(database, pendingReadingSuffix))
        if (const auto pending = readPendingFile(file, parsePendingReading); pending && pending->patient.uid == patient)
            removePendingFile(file);
    for (const PendingInterpretation& pending : listPendingInterpretations(database))
        if (pending.patient == patient) discardPendingInterpretation(database, pending.key);
}

void appendPendingChunks(const DatabaseLocation& database, StoredNight& stored)
{
    for (const auto& file :
         listPendingChunkFiles(database, stored.night.uid, stored.chunkCount, std::numeric_limits<int>::max())) {
        const auto pending = readPendingFile(file, parsePendingUpdate);
        if (!pending) continue;
        stored.log.append(pending->chunk);
        stored.chunkCount = pending->number + 1;
        if (pending->ending) stored.night.ending = pending->ending;
    }
}

PendingFlushResult flushPending(Records& records)
{
    if (std::error_code absent; std::filesystem::is_empty(pendingFolderPath(records.location()), absent) || absent)
        return {};
    const auto user = records.user();
    if (!user) return {};

    records.flushDeferredAuditEntries();
    PendingFlushResult result;
    Warnings unreadable;
    flushChecks(records, result, unreadable);
    if (hasPermission(user->role, Permission::PatientCare)) {
        flushReadings(records, result, unreadable);
        flushChunks(records, result, unreadable);
    }
    for (Message& why : unreadable)
        result.notes.push_back(Message::tr("Unsaved data on this computer cannot be read. %1").arg(std::move(why)));
    return result;
}

} // namespace sphygma::records
