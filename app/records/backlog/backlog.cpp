#include "app/records/backlog/backlog.h"

#include "app/records/store/compression.h"
#include "core/base/files.h"
#include "core/base/paths.h"

#include <fmt/core.h>

using namespace Qt::StringLiterals;

namespace sphygma::records {
namespace {

constexpr std::string_view keptReadingEnding = ".reading";
constexpr std::string_view keptPieceEnding = ".night";

/// Not beside the database, whose disk or folder may be the trouble.
std::filesystem::path backlogOf(const Location& database)
{
    const std::filesystem::path all = dataFolder() / "waiting";
    if (database.engine == Engine::Sqlite) {
        std::error_code unresolved;
        const auto file = std::filesystem::weakly_canonical(database.file, unresolved);
        return all / fingerprintOf(pathToUtf8(unresolved ? database.file : file));
    }
    // One database has many addresses.
    const auto& server = database.server;
    const QStringList place{server.value(u"host"_s), server.value(u"port"_s, u"5432"_s),
                            server.value(u"dbname"_s, server.value(u"user"_s))};
    return all / fingerprintOf(place.join(u'\n').toStdString());
}

std::filesystem::path keptFileOf(const Location& database, const QUuid& reading)
{
    return backlogOf(database) /
           fmt::format("{}{}", reading.toString(QUuid::WithoutBraces).toStdString(), keptReadingEnding);
}

/// The names of a night's pieces sort as their numbers do.
std::filesystem::path keptFileOf(const Location& database, const QUuid& night, int piece)
{
    return backlogOf(database) /
           fmt::format("{}-{:010}{}", night.toString(QUuid::WithoutBraces).toStdString(), piece, keptPieceEnding);
}

/// By name.
std::vector<std::filesystem::path> keptFilesOf(const Location& database, std::string_view ending)
{
    std::vector<std::filesystem::path> files;
    // A loop over the range would throw, and with that keep a fresh reading from being saved.
    std::error_code absent;
    for (std::filesystem::directory_iterator entry(backlogOf(database), absent), end; !absent && entry != end;
         entry.increment(absent))
        if (entry->path().extension() == ending) files.push_back(entry->path());
    std::ranges::sort(files);
    return files;
}

std::vector<std::filesystem::path> keptPiecesOf(const Location& database, const QUuid& night, int from, int before)
{
    auto files = keptFilesOf(database, keptPieceEnding);
    std::erase_if(files, [first = keptFileOf(database, night, from), end = keptFileOf(database, night, before)](
                             const std::filesystem::path& file) { return file < first || file >= end; });
    return files;
}

template <typename Waiting>
bool keepAs(const std::filesystem::path& file, const Waiting& waiting)
{
    std::error_code toldByTheWrite;
    if (std::filesystem::exists(file, toldByTheWrite)) return true;
    if (std::filesystem::create_directories(file.parent_path(), toldByTheWrite)) {
        syncFolderOf(file.parent_path());
        syncFolderOf(file.parent_path().parent_path());
    }
    return attempt([&] { must(writeFile(file, compressed(toJson(waiting)).toStdString(), Readers::Owner)); })
        .has_value();
}

void removeKept(const std::filesystem::path& file)
{
    std::error_code absent;
    std::filesystem::remove(file, absent);
}

template <typename Waiting>
Result<Waiting> readKept(const std::filesystem::path& file, Result<Waiting> (*parse)(std::string_view))
{
    const auto bytes = readFile(file, largestWaitingBytes);
    if (!bytes) return std::unexpected(bytes.error());
    auto waiting = parse(decompressed(QByteArray::fromStdString(*bytes), largestWaitingBytes).value_or(""));
    if (waiting) return waiting;
    // So that it is told only once.
    auto aside = std::filesystem::path(file).concat(".damaged");
    std::error_code stays;
    if (waiting.error().kind != ErrorKind::NewerDatabase) std::filesystem::rename(file, aside, stays);
    return failIn(std::filesystem::exists(aside, stays) ? aside : file, waiting.error());
}

/// If the night is gone, as after a restore, its reading is still the patient's.
Result<void> saveWaiting(Records& records, const Patient& patient, const NightNews& news)
{
    auto saved = saveNews(records, news);
    if (saved || saved.error().kind != ErrorKind::NotFound) return saved;
    return attempt([&] {
        if (news.reading) must(addReading(records, *news.reading, patient));
    });
}

/// It stops at the first that the records refuse, since a night takes no piece after its last.
Result<void> saveKeptPieces(Records& records, std::span<const std::filesystem::path> files, Warnings& unreadable)
{
    return attempt([&] {
        for (const std::filesystem::path& file : files) {
            const auto waiting = readKept(file, parseWaitingPiece);
            if (!waiting) {
                unreadable.push_back(waiting.error().message);
                continue;
            }
            must(saveWaiting(records, {}, *waiting));
            removeKept(file);
        }
    });
}

bool keepNews(const Location& database, const Patient& patient, const NightNews& news)
{
    const bool reading =
        !news.reading || keepAs(keptFileOf(database, news.reading->uid), WaitingReading{patient, *news.reading});
    return keepAs(keptFileOf(database, news.night, news.number), news) && reading;
}

} // namespace

Result<SavedReading> saveWaiting(Records& records, const WaitingReading& waiting)
{
    auto saved = addReading(records, waiting.fresh, waiting.patient);
    if (saved) discardKept(records.location(), waiting.fresh.uid);
    return saved;
}

Setback keepAfter(Error error, const Location& database, const WaitingReading& waiting)
{
    return {std::move(error), keepAs(keptFileOf(database, waiting.fresh.uid), waiting)};
}

void discardKept(const Location& database, const QUuid& reading)
{
    removeKept(keptFileOf(database, reading));
}

std::optional<Setback> saveOrKeep(Records& records, const WaitingReading& waiting)
{
    const auto saved = saveWaiting(records, waiting);
    if (saved) return std::nullopt;
    return keepAfter(saved.error(), records.location(), waiting);
}

std::optional<Setback> saveOrKeep(Records& records, const Patient& patient, std::span<const NightNews> news)
{
    if (news.empty()) return std::nullopt;
    const Location& database = records.location();
    Warnings toldWhenCatchingUp;
    auto saved =
        saveKeptPieces(records, keptPiecesOf(database, news.front().night, 0, news.front().number), toldWhenCatchingUp);
    bool kept = true;
    for (const NightNews& next : news) {
        if (saved) saved = saveWaiting(records, patient, next);
        if (!saved) {
            kept = keepNews(database, patient, next) && kept;
            continue;
        }
        if (next.reading) discardKept(database, next.reading->uid);
        removeKept(keptFileOf(database, next.night, next.number));
    }
    if (saved) return std::nullopt;
    return Setback{saved.error(), kept};
}

void addKeptPieces(const Location& database, StoredNight& stored)
{
    for (const auto& file : keptPiecesOf(database, stored.night.uid, stored.pieces, std::numeric_limits<int>::max())) {
        const auto waiting = readKept(file, parseWaitingPiece);
        if (!waiting) continue;
        stored.log.append(waiting->piece);
        stored.pieces = waiting->number + 1;
        if (waiting->ending) stored.night.ending = waiting->ending;
    }
}

CatchUp catchUp(Records& records)
{
    const auto readingFiles = keptFilesOf(records.location(), keptReadingEnding);
    const auto pieceFiles = keptFilesOf(records.location(), keptPieceEnding);
    if (readingFiles.empty() && pieceFiles.empty()) return {};
    if (const auto user = records.user(); !user || !may(user->role, Right::Care)) return {};

    CatchUp result;
    Warnings unreadable;
    std::vector<WaitingReading> readings;
    for (const auto& file : readingFiles) {
        if (auto waiting = readKept(file, parseWaitingReading))
            readings.push_back(std::move(*waiting));
        else
            unreadable.push_back(waiting.error().message);
    }
    std::ranges::sort(readings, {}, [](const WaitingReading& waiting) { return waiting.fresh.reading.at; });
    int alerts = 0;
    for (const WaitingReading& waiting : readings) {
        if (const auto saved = saveWaiting(records, waiting)) {
            ++result.savedReadings;
            alerts += saved->breaches.empty() ? 0 : 1;
        } else {
            result.refused.push_back({waiting, saved.error(), keptFileOf(records.location(), waiting.fresh.uid)});
        }
    }
    if (result.savedReadings > 0)
        result.notes.push_back(
            (alerts > 0 ? Message::tr("Readings that had waited on this computer are saved now: %1. With an alert: %2.")
                        : Message::tr("Readings that had waited on this computer are saved now: %1."))
                .arg(result.savedReadings)
                .arg(alerts));
    if (const auto saved = saveKeptPieces(records, pieceFiles, unreadable); !saved)
        result.notes.push_back(Message::tr("A part of a night still waits to be saved. %1").arg(saved.error().message));
    for (Message& why : unreadable)
        result.notes.push_back(Message::tr("A reading or a part of a night that waited to be saved cannot be read. %1")
                                   .arg(std::move(why)));
    return result;
}

} // namespace sphygma::records
