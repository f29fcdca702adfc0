#pragma once

#include "app/records/store/audited_transaction.h"
#include "app/records/store/schema.h"

#include <set>

namespace sphygma::records {

/// What has happened in a database since a backup was made, according to the two audit trails.
class ChangesSinceBackup {
public:
    /// The caller must hold a transaction on each database.
    ChangesSinceBackup(Connection& current, Connection& backup, Migrations known);

    /// False if the backup is of another database. Everything in this one then counts as a change.
    bool hasCommonHistory() const { return m_lastCommonEntry > 0; }
    /// Whether the row has been added, changed or removed.
    bool contains(Table table, RowId row) const { return m_rows.contains({table, row}); }
    qint64 countEntries(std::initializer_list<AuditAction> actions) const;
    /// A damaged database may have lost tables.
    bool hasTable(std::string_view table) const;

private:
    std::vector<std::string> m_tables;
    RowId m_lastCommonEntry = 0;
    std::set<std::pair<Table, RowId>> m_rows;
    std::map<AuditAction, qint64> m_entryCounts;
};

/// Describes, in sentences, what restoring the backup would undo and what it would keep.
Warnings describeRestore(Connection& current, Connection& backup, Migrations known);

} // namespace sphygma::records
