#include "app/records/store/pending_files.h"

#include "app/records/store/compression.h"
#include "core/base/files.h"
#include "core/base/limits.h"
#include "core/base/paths.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace Qt::StringLiterals;

namespace sphygma::records {
namespace {

constexpr int pendingFormatVersion = 1;

} // namespace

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

std::string toPendingJson(const Fields& fields)
{
    QJsonObject json{{u"format"_s, pendingFormatVersion}};
    for (const auto& [name, value] : fields)
        if (!value.variant().isNull()) json.insert(QLatin1StringView(name), QJsonValue::fromVariant(value.variant()));
    return QJsonDocument(json).toJson(QJsonDocument::Compact).toStdString();
}

void requireIntact(bool isIntact)
{
    if (!isIntact) throwError(ErrorKind::Damaged, Message::tr("The file is damaged."));
}

Row parsePendingRow(std::string_view json)
{
    const QJsonObject fields = QJsonDocument::fromJson(QByteArrayView(json).toByteArray()).object();
    const int format = fields[u"format"].toInt();
    if (format > pendingFormatVersion)
        throwError(ErrorKind::NewerDatabase,
                   Message::tr("The file was written by a newer version of Sphygma. Update Sphygma to read it."));
    requireIntact(format == pendingFormatVersion);
    return Row::fromMap(fields.toVariantMap());
}

bool writePendingFile(const std::filesystem::path& file, std::string_view json)
{
    if (std::error_code ignoredError; std::filesystem::create_directories(file.parent_path(), ignoredError)) {
        syncParentFolder(file.parent_path());
        syncParentFolder(file.parent_path().parent_path());
    }
    return catchErrors([&] { unwrap(writeFile(file, compressZstd(json).toStdString(), FilePermissions::OwnerOnly)); })
        .has_value();
}

void removePendingFile(const std::filesystem::path& file)
{
    std::error_code absent;
    std::filesystem::remove(file, absent);
}

Result<void> visitPendingFile(const std::filesystem::path& file, const std::function<void(std::string_view)>& parse)
{
    std::error_code ignoredError;
    const auto bytes = readFile(file, maxPendingReadingBytes);
    if (!bytes)
        return fail(std::filesystem::exists(file, ignoredError) ? bytes.error().kind : ErrorKind::NotFound,
                    bytes.error().message);
    const auto parsed = catchErrors(
        [&] { parse(decompressZstd(QByteArray::fromStdString(*bytes), maxPendingReadingBytes).value_or("")); });
    if (parsed) return {};
    const auto aside = withSuffix(file, ".damaged");
    if (parsed.error().kind != ErrorKind::NewerDatabase) std::filesystem::rename(file, aside, ignoredError);
    return failInFile(std::filesystem::exists(aside, ignoredError) ? aside : file, parsed.error());
}

} // namespace sphygma::records
