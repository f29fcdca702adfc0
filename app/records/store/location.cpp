#include "app/records/store/location.h"

#include "core/base/files.h"
#include "core/base/paths.h"

#include <QCryptographicHash>
#include <QFile>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QUrl>

namespace sphygma::records {
namespace {

Result<DatabaseLocation> parseServer(const QString& text)
{
    // QUrl rejects a Unix socket directory as the host, although libpq allows it.
    static const QRegularExpression form(QStringLiteral(
        R"(^postgres(?:ql)?://(?:(?<user>[^:@/?]*)(?::(?<password>[^/?]*))?@)?(?:\[(?<address>[^\]]+)\]|(?<host>[^:/?@]*)))"
        R"((?::(?<port>\d+))?(?:/(?<dbname>[^?@]*))?(?:\?(?<options>[a-z_]+=[^&]*(?:&[a-z_]+=[^&]*)*))?$)"));
    const auto parts = form.match(text);
    if (!parts.hasMatch())
        return fail(ErrorKind::Usage, Message::tr("A database is a file, or postgresql://USER@HOST:PORT/NAME. In a "
                                                  "name or a password, write @ as %40, / as %2F and ? as %3F."));

    DatabaseLocation location{DatabaseEngine::Postgres, {}, {}, {}};
    const auto set = [&location](const QString& keyword, const QString& value) {
        if (!value.isEmpty()) location.server[keyword] = QUrl::fromPercentEncoding(value.toUtf8());
    };
    for (const QStringView keyword : {u"user", u"password", u"host", u"port", u"dbname"})
        set(keyword.toString(), parts.captured(keyword));
    set(QStringLiteral("host"), parts.captured(u"address"));
    for (const QString& option : parts.captured(u"options").split(u'&', Qt::SkipEmptyParts))
        set(option.section(u'=', 0, 0), option.section(u'=', 1));

    QString shown = text;
    if (const qsizetype start = parts.capturedStart(u"password"); start > 0)
        shown.remove(start - 1, parts.capturedLength(u"password") + 1);
    static const QRegularExpression passwordOption(QStringLiteral("(password=)[^&]*"));
    location.displayName = shown.replace(passwordOption, QStringLiteral("\\1…")).toStdString();
    return location;
}

} // namespace

DatabaseLocation fileLocation(const std::filesystem::path& file)
{
    // An absolute path can never be one of SQLite's special names, such as :memory:.
    std::error_code noFolder;
    return {DatabaseEngine::Sqlite, std::filesystem::absolute(file, noFolder), {}, pathToUtf8(file)};
}

Result<DatabaseLocation> parseLocation(std::string_view text)
{
    if (text.empty()) return fileLocation(dataFolder() / "records.sqlite");
    if (text.contains("://") || text.starts_with("postgresql:")) return parseServer(QString::fromUtf8(text));
    return fileLocation(pathFromUtf8(text));
}

bool isThisComputer(const QString& host)
{
    static const QRegularExpression local(QStringLiteral(R"(\A(|/.*|localhost|::1|127(\.\d+){3})\z)"));
    return local.match(host).hasMatch();
}

QString withVerifiedTls(const QString& address)
{
    const auto location = parseLocation(address.toStdString());
    if (!location || location->server.contains(QStringLiteral("sslmode")) ||
        isThisComputer(location->server.value(QStringLiteral("host"))))
        return address;
    return address + (address.contains(u'?') ? u'&' : u'?') + QStringLiteral("sslmode=verify-full");
}

bool isNetworkFileSystem(QByteArrayView type)
{
    static const QRegularExpression network(QStringLiteral(
        R"(\A(nfs4?|cifs|smb3|smbfs|9p|afs|ceph|lustre|fuse\.(sshfs|gvfsd-fuse|kio-fuse|glusterfs|rclone|davfs2?))\z)"));
    return network.match(QString::fromLatin1(type)).hasMatch();
}

Result<void> checkIsNotDatabase(const DatabaseLocation& location, const std::filesystem::path& file)
{
    for (const char* ending : databaseSuffixes)
        if (std::error_code absent; std::filesystem::equivalent(withSuffix(location.file, ending), file, absent))
            return failInFile(file,
                              {ErrorKind::File, Message::tr("This is the database itself. Choose another file.")});
    return {};
}

Result<void> checkMayOverwrite(const DatabaseLocation& location, const std::filesystem::path& file)
{
    // This check must come first, because closing a file releases all of this process's POSIX locks on it.
    if (auto other = checkIsNotDatabase(location, file); !other) return other;
    std::error_code absent;
    QFile there(file);
    if (std::filesystem::is_regular_file(file, absent) && there.open(QFile::ReadOnly) &&
        there.read(15) == "SQLite format 3")
        return failInFile(file, {ErrorKind::File, Message::tr("This is a database or a backup. Choose another file.")});
    return {};
}

std::string hashAddress(std::string_view address)
{
    return QCryptographicHash::hash(address, QCryptographicHash::Sha256).toHex().left(16).toStdString();
}

std::filesystem::path toPath(const QString& file)
{
    return pathFromUtf8(file.toStdString());
}

std::filesystem::path dataFolder()
{
    return toPath(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)) / "sphygma";
}

DatabaseLocation demoLocation()
{
    return fileLocation(dataFolder() / "demo.sqlite");
}

} // namespace sphygma::records
