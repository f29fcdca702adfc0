#include "app/records/records.h"
#include "tests/support/files.h"
#include "tests/support/records_helpers.h"

#include <gmock/gmock.h>

namespace sphygma::records {
namespace {

/// Maps each column of the table that names a patient, or a row of a patient-owned table, to the table that it names.
std::map<std::string, Table> findOwnerColumns(Connection& db, const QString& table)
{
    std::map<std::string, Table> columns;
    if (db.row("SELECT name FROM pragma_table_info(?) WHERE name = 'patient'", {table}))
        columns["patient"] = Table::Patients;
    for (const Row& key : db.rows("SELECT * FROM pragma_foreign_key_list(?)", {table}))
        if (const auto target = parseEnum<Table>(key.text("table").toStdString());
            target && describeTable(*target).isPatientOwned())
            columns[key.text("from").toStdString()] = *target;
    return columns;
}

bool describesOwnership(const TableDescription& description, const std::map<std::string, Table>& ownerColumns)
{
    const auto& parent = description.parent;
    if (parent && (!ownerColumns.contains(parent->column) || ownerColumns.at(parent->column) != parent->table))
        return false;
    // Rows are erased from the last table to the first.
    const bool ordered =
        std::ranges::all_of(ownerColumns, [&](const auto& column) { return column.second < description.table; });
    return ordered && (ownerColumns.empty() || description.isPatientOwned()) &&
           ownerColumns.contains("patient") == (description.patient != PatientColumn::Absent);
}

/// Builds the released schema, changes it with `sql`, and lists the tables that `auditedTables` omits or describes
/// wrongly.
std::vector<std::string> findMisdescribedTables(std::string_view sql = {})
{
    const test::ScratchFolder scratch;
    test::orThrow(Records::open(fileLocation(scratch / "schema")));
    Connection db(fileLocation(scratch / "schema"), IfAbsent::Fail);
    if (!sql.empty()) db.runOnce(sql);

    // The audit trail outlasts an erasure. The search words are an index, which `removeFromSearchIndex` clears.
    const QStringList unaudited{"audit", "installation", "last_keys", "patient_words"};
    std::vector<std::string> wrong;
    for (const Row& row : db.rows("SELECT name FROM sqlite_master WHERE type = 'table'")) {
        const QString name = row.text("name");
        const auto table = parseEnum<Table>(name.toStdString());
        if (table ? !describesOwnership(describeTable(*table), findOwnerColumns(db, name)) : !unaudited.contains(name))
            wrong.push_back(name.toStdString());
    }
    return wrong;
}

TEST(AuditedTables, DescribesEverySchemaTable)
{
    EXPECT_THAT(findMisdescribedTables(), testing::IsEmpty()) << "Correct app/records/store/audited_tables.h.";
}

TEST(AuditedTables, DetectsNewTableOrOwnerColumn)
{
    EXPECT_THAT(findMisdescribedTables("CREATE TABLE temperatures (patient BIGINT REFERENCES patients (id))"),
                testing::ElementsAre("temperatures"));
    EXPECT_THAT(findMisdescribedTables("ALTER TABLE checks ADD COLUMN patient BIGINT"), testing::ElementsAre("checks"));
    EXPECT_THAT(findMisdescribedTables("ALTER TABLE checks ADD COLUMN study BIGINT REFERENCES studies (id)"),
                testing::ElementsAre("checks"));
}

} // namespace
} // namespace sphygma::records
