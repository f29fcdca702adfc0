#include "app/records/store/database_copy.h"

#include "app/records/store/transaction.h"
#include "core/base/files.h"
#include "core/base/paths.h"

#include <QScopeGuard>

#include <fmt/format.h>

#include <ranges>

namespace sphygma::records {

void insertRow(Connection& connection, std::string_view table, const QStringList& columns, const SqlValues& values)
{
    // Column names are escaped, because those from a backup file cannot be trusted.
    QStringList names = columns;
    names.replaceInStrings(u"\"", u"\"\"");
    connection.run(fmt::format(R"(INSERT INTO {} ("{}") VALUES ({}))", table, names.join(u"\", \"").toStdString(),
                               fmt::join(std::vector(values.size(), '?'), ", ")),
                   values);
}

void copyTables(Connection& source, Connection& target, Migrations format)
{
    source.allowLongTransaction();
    target.allowLongTransaction();
    migrate(target, 0, format);
    for (const std::string& table : listExistingTables(source, format)) {
        source.stream("SELECT * FROM " + table, {}, [&](const Row& row) {
            SqlValues values(static_cast<std::size_t>(row.values().size()));
            std::ranges::transform(row.values(), values.begin(), SqlValue::stored);
            insertRow(target, table, row.columns(), values);
        });
    }
}

void dropTables(Connection& connection, Migrations format)
{
    connection.allowLongTransaction();
    const std::vector<std::string> tables = listTablesCreatedBy(format);
    for (const std::string& table : std::views::reverse(tables))
        connection.runOnce("DROP TABLE IF EXISTS " + table);
}

void writeBackup(Connection& source, Migrations format, const std::filesystem::path& file)
{
    std::error_code fault;
    if (std::filesystem::exists(file, fault) && std::filesystem::file_size(file, fault) != 0)
        throw Failure(
            failInFile(
                file,
                {ErrorKind::File,
                 Message::tr("This file already exists, and a backup never overwrites a file. Choose a new name.")})
                .error());
    DatabaseLocation draft = fileLocation(temporaryPathFor(file));
    draft.displayName = pathToUtf8(file);
    const auto tidy = qScopeGuard([&draft] { removeDatabaseFiles(draft.file); });
    {
        Connection target(draft, IfAbsent::Create);
        // A backup must succeed even if rows were deleted outside Sphygma and references are broken.
        target.runOnce("PRAGMA foreign_keys = OFF");
        Transaction filling(target, Transaction::Kind::Write);
        copyTables(source, target, format);
        filling.commit();
    }
    std::filesystem::rename(draft.file, file, fault);
    if (fault)
        throw Failure(
            failInFile(file, {ErrorKind::File,
                              Message::tr("The file cannot be written (%1).").arg(describeErrno(fault.value()))})
                .error());
    syncParentFolder(draft.file);
}

void removeDatabaseFiles(const std::filesystem::path& database)
{
    std::error_code absent;
    for (const char* ending : databaseSuffixes)
        std::filesystem::remove(withSuffix(database, ending), absent);
}

std::filesystem::path makeSafetyCopyPath(const DatabaseLocation& location, std::string_view occasion,
                                         const QDateTime& now)
{
    const std::filesystem::path stem =
        location.engine == DatabaseEngine::Sqlite ? location.file : dataFolder() / "server";
    const std::string time = now.toString(u"yyyyMMdd-HHmmss").toStdString();
    return uniqueFilePath(fmt::format("{}.{}-{}", pathToUtf8(stem), occasion, time));
}

} // namespace sphygma::records
