#include "app/records/store/tables.h"

#include "core/base/files.h"
#include "core/base/paths.h"

#include <QScopeGuard>

#include <fmt/format.h>

#include <ranges>

namespace sphygma::records {

void insertRow(Connection& connection, std::string_view table, const QStringList& columns, const Values& values)
{
    // A backup's columns are whatever its file says.
    QStringList names = columns;
    names.replaceInStrings(u"\"", u"\"\"");
    connection.run(fmt::format(R"(INSERT INTO {} ("{}") VALUES ({}))", table, names.join(u"\", \"").toStdString(),
                               fmt::join(std::vector(values.size(), '?'), ", ")),
                   values);
}

void copyTables(Connection& source, Connection& target, Migrations format)
{
    migrate(target, 0, format);
    for (const std::string& table : tablesLeftIn(source, format)) {
        source.stream("SELECT * FROM " + table, {}, [&](const Row& row) {
            Values values(static_cast<std::size_t>(row.values().size()));
            std::ranges::transform(row.values(), values.begin(), Value::stored);
            insertRow(target, table, row.columns(), values);
        });
    }
}

void dropTables(Connection& connection, Migrations format)
{
    const std::vector<std::string> tables = tablesMadeBy(format);
    for (const std::string& table : std::views::reverse(tables))
        connection.runOnce("DROP TABLE IF EXISTS " + table);
}

void writeBackup(Connection& source, Migrations format, const std::filesystem::path& file)
{
    std::error_code fault;
    if (std::filesystem::exists(file, fault) && std::filesystem::file_size(file, fault) != 0)
        throw Failure(failIn(file, {ErrorKind::File, Message::tr("This exists already, and a backup replaces nothing. "
                                                                 "Choose a new name.")})
                          .error());
    Location draft = fileLocation(draftFileFor(file));
    draft.shown = pathToUtf8(file);
    const auto tidy = qScopeGuard([&draft] { removeDraft(draft.file); });
    {
        Connection target(draft, IfAbsent::Create);
        // A database whose rows were removed by hand must still be saved.
        target.runOnce("PRAGMA foreign_keys = OFF");
        Transaction filling(target, Transaction::Kind::Write);
        copyTables(source, target, format);
        filling.commit();
    }
    std::filesystem::rename(draft.file, file, fault);
    if (fault)
        throw Failure(failIn(file, {ErrorKind::File,
                                    Message::tr("The file cannot be written (%1).").arg(systemReasonOf(fault.value()))})
                          .error());
    syncFolderOf(draft.file);
}

void removeDraft(const std::filesystem::path& database)
{
    std::error_code absent;
    for (const char* ending : databaseEndings)
        std::filesystem::remove(withSuffix(database, ending), absent);
}

std::filesystem::path safetyCopyFor(const Location& location, std::string_view occasion, const QDateTime& now)
{
    const std::filesystem::path stem = location.engine == Engine::Sqlite ? location.file : dataFolder() / "server";
    const std::string time = now.toString(u"yyyyMMdd-HHmmss").toStdString();
    return unusedFile(fmt::format("{}.{}-{}", pathToUtf8(stem), occasion, time));
}

} // namespace sphygma::records
