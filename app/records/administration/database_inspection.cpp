#include "app/records/administration/database_inspection.h"

#include "app/records/store/connection.h"
#include "app/records/store/schema.h"

namespace sphygma::records {
namespace {

/// Returns false if that cannot be found out.
bool isKnownToBeAbsent(const DatabaseLocation& location)
{
    if (std::error_code unknown; location.engine == DatabaseEngine::Sqlite)
        return !std::filesystem::exists(location.file, unknown) && !unknown;
    DatabaseLocation catalogue = location;
    const QString name = std::exchange(catalogue.server[QStringLiteral("dbname")], QStringLiteral("postgres"));
    return catchErrors([&] {
               return !Connection(catalogue, IfAbsent::Fail).row("SELECT 1 FROM pg_database WHERE datname = ?", {name});
           })
        .value_or(false);
}

} // namespace

Result<DatabaseSummary> inspectDatabase(const DatabaseLocation& location)
{
    auto summary = catchErrors([&location] {
        Connection db(location, IfAbsent::Fail);
        if (checkFormatVersion(db, releasedMigrations()) == 0) return DatabaseSummary();
        return DatabaseSummary{true, db.row("SELECT id FROM accounts LIMIT 1").has_value()};
    });
    return !summary && isKnownToBeAbsent(location) ? DatabaseSummary() : summary;
}

} // namespace sphygma::records
