#include "app/records/pending/pending_saves.h"

#include "app/records/store/compression.h"
#include "core/base/files.h"
#include "core/base/paths.h"

#include <fmt/core.h>

using namespace Qt::StringLiterals;

namespace sphygma::records {
namespace {

constexpr std::string_view pendingReadingSuffix = ".reading";
constexpr std::string_view pendingChunkSuffix = ".night";

/// The folder for a database's pending files. It is not next to the database, whose disk or folder may be what failed.
std::filesystem::path pendingFolderPath(const DatabaseLocation& database)
{
    const std::filesystem::path all = dataFolder() / "waiting";
    if (database.engine == DatabaseEngine::Sqlite) {
        std::error_code unresolved;
        const auto file = std::filesystem::weakly_canonical(database.file, unresolved);
        return all / hashAddress(pathToUtf8(unresolved ? database.file : file));
    }
    // Different URLs can refer to the same database, so only the host, port and database name are used.
    const auto& server = database.server;
    const QStringList place{server.value(u"host"_s), server.value(u"port"_s, u"5432"_s),
                            server.value(u"dbname"_s, server.value(u"user"_s))};
    return all / hashAddress(place.join(u'\n').toStdString());
}

std::filesystem::path pendingFilePath(const DatabaseLocation& database, const QUuid& reading)
{
    return pendingFolderPath(database) /
           fmt::format("{}{}", reading.toString(QUuid::WithoutBraces).toStdString(), pendingReadingSuffix);
}

/// The number is zero-padded, so that the files of a night's chunks sort in numerical order.
std::filesystem::path pendingFilePath(const DatabaseLocation& database, const QUuid& night, int chunk)
{
    return pendingFolderPath(database) /
           fmt::format("{}-{:010}{}", night.toString(QUuid::WithoutBraces).toStdString(), chunk, pendingChunkSuffix);
}

/// Lists the pending files with the given suffix, sorted by name.
std::vector<std::filesystem::path> listPendingFiles(const DatabaseLocation& database, std::string_view suffix)
{
    std::vector<std::filesystem::path> files;
    // A range-based loop would throw on an error, which would prevent a new reading from being saved.
    std::error_code absent;
    for (std::filesystem::directory_iterator entry(pendingFolderPath(database), absent), end; !absent && entry != end;
         entry.increment(absent))
        if (entry->path().extension() == suffix) files.push_back(entry->path());
    std::ranges::sort(files);
    return files;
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
bool writePendingFile(const std::filesystem::path& file, const Pending& pending)
{
    std::error_code ignoredError;
    if (std::filesystem::exists(file, ignoredError)) return true;
    if (std::filesystem::create_directories(file.parent_path(), ignoredError)) {
        syncParentFolder(file.parent_path());
        syncParentFolder(file.parent_path().parent_path());
    }
    return catchErrors([&] {
               unwrap(writeFile(file, compressZstd(toJson(pending)).toStdString(), FilePermissions::OwnerOnly));
           })
        .has_value();
}

void removePendingFile(const std::filesystem::path& file)
{
    std::error_code absent;
    std::filesystem::remove(file, absent);
}

template <typename Pending>
Result<Pending> readPendingFile(const std::filesystem::path& file, Result<Pending> (*parse)(std::string_view))
{
    const auto bytes = readFile(file, maxPendingReadingBytes);
    if (!bytes) return std::unexpected(bytes.error());
    auto pending = parse(decompressZstd(QByteArray::fromStdString(*bytes), maxPendingReadingBytes).value_or(""));
    if (pending) return pending;
    // A damaged file is renamed, so that it is reported only once.
    auto aside = std::filesystem::path(file).concat(".damaged");
    std::error_code ignoredError;
    if (pending.error().kind != ErrorKind::NewerDatabase) std::filesystem::rename(file, aside, ignoredError);
    return failInFile(std::filesystem::exists(aside, ignoredError) ? aside : file, pending.error());
}

/// Saves a night's update. If the night no longer exists, as after a restore, its reading is still saved for the
/// patient.
Result<void> savePendingUpdate(Records& records, const Patient& patient, const NightUpdate& update)
{
    auto saved = saveNightUpdate(records, update);
    if (saved || saved.error().kind != ErrorKind::NotFound) return saved;
    return catchErrors([&] {
        if (update.reading) unwrap(addReading(records, *update.reading, patient));
    });
}

/// Stops at the first chunk that the database rejects, because chunks cannot be added once a night's final one is
/// saved.
Result<void> savePendingChunks(Records& records, std::span<const std::filesystem::path> files, Warnings& unreadable)
{
    return catchErrors([&] {
        for (const std::filesystem::path& file : files) {
            const auto pending = readPendingFile(file, parsePendingUpdate);
            if (!pending) {
                unreadable.push_back(pending.error().message);
                continue;
            }
            unwrap(savePendingUpdate(records, {}, *pending));
            removePendingFile(file);
        }
    });
}

bool keepUpdatePending(const DatabaseLocation& database, const Patient& patient, const NightUpdate& update)
{
    const bool reading = !update.reading || writePendingFile(pendingFilePath(database, update.reading->uid),
                                                             PendingReading{patient, *update.reading});
    return writePendingFile(pendingFilePath(database, update.night, update.number), update) && reading;
}

} // namespace

Result<SavedReading> savePendingReading(Records& records, const PendingReading& pending)
{
    auto saved = addReading(records, pending.newReading, pending.patient);
    if (saved) discardPendingReading(records.location(), pending.newReading.uid);
    return saved;
}

SaveFailure keepPendingAfterError(Error error, const DatabaseLocation& database, const PendingReading& pending)
{
    return {std::move(error), writePendingFile(pendingFilePath(database, pending.newReading.uid), pending)};
}

void discardPendingReading(const DatabaseLocation& database, const QUuid& reading)
{
    removePendingFile(pendingFilePath(database, reading));
}

std::optional<SaveFailure> saveOrKeepPending(Records& records, const PendingReading& pending)
{
    const auto saved = savePendingReading(records, pending);
    if (saved) return std::nullopt;
    return keepPendingAfterError(saved.error(), records.location(), pending);
}

std::optional<SaveFailure> saveOrKeepPending(Records& records, const Patient& patient,
                                             std::span<const NightUpdate> updates)
{
    if (updates.empty()) return std::nullopt;
    const DatabaseLocation& database = records.location();
    Warnings reportedByLaterFlush;
    auto saved =
        savePendingChunks(records, listPendingChunkFiles(database, updates.front().night, 0, updates.front().number),
                          reportedByLaterFlush);
    bool kept = true;
    for (const NightUpdate& next : updates) {
        if (saved) saved = savePendingUpdate(records, patient, next);
        if (!saved) {
            kept = keepUpdatePending(database, patient, next) && kept;
            continue;
        }
        if (next.reading) discardPendingReading(database, next.reading->uid);
        removePendingFile(pendingFilePath(database, next.night, next.number));
    }
    if (saved) return std::nullopt;
    return SaveFailure{saved.error(), kept};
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
    const auto readingFiles = listPendingFiles(records.location(), pendingReadingSuffix);
    const auto pieceFiles = listPendingFiles(records.location(), pendingChunkSuffix);
    if (readingFiles.empty() && pieceFiles.empty()) return {};
    if (const auto user = records.user(); !user || !hasPermission(user->role, Permission::PatientCare)) return {};

    PendingFlushResult result;
    Warnings unreadable;
    std::vector<PendingReading> readings;
    for (const auto& file : readingFiles) {
        if (auto pending = readPendingFile(file, parsePendingReading))
            readings.push_back(std::move(*pending));
        else
            unreadable.push_back(pending.error().message);
    }
    std::ranges::sort(readings, {}, [](const PendingReading& pending) { return pending.newReading.reading.at; });
    int alerts = 0;
    for (const PendingReading& pending : readings) {
        if (const auto saved = savePendingReading(records, pending)) {
            ++result.savedReadings;
            alerts += saved->breaches.empty() ? 0 : 1;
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
    if (const auto saved = savePendingChunks(records, pieceFiles, unreadable); !saved)
        result.notes.push_back(Message::tr("Part of a nocturnal monitoring session has not been saved yet. %1")
                                   .arg(saved.error().message));
    for (Message& why : unreadable)
        result.notes.push_back(
            Message::tr("An unsaved reading or part of a nocturnal monitoring session cannot be read. %1")
                .arg(std::move(why)));
    return result;
}

} // namespace sphygma::records
