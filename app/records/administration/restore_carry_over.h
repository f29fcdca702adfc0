#pragma once

#include "app/records/administration/changes_since_backup.h"

namespace sphygma::records {

/// Carries the changes through a restore that it would be unsafe to undo: those to accounts, to the equipment register,
/// to the outbox, and to readings that the health record has been told about. Its functions throw on failure.
class RestoreCarryOver {
public:
    /// Reads the rows from the `current` database, before it is replaced.
    RestoreCarryOver(Connection& current, Connection& backup, Migrations known);

    /// Writes them into the restored database.
    void apply(AuditedTransaction& transaction);

private:
    std::vector<Row> queryChangedRows(Connection& db, Table table, std::string_view sql) const;
    /// Returns the row's columns, except for its key and those that only served to identify related rows. The `changes`
    /// replace the row's own values.
    Fields toFields(const Row& row, Fields changes);
    /// Updates the `existing` row if there is one, and inserts the row otherwise. Returns its key.
    RowId put(AuditedTransaction& transaction, Table table, const Row& row, const std::optional<Row>& existing,
              Fields changes = {});

    void applyAccounts(AuditedTransaction& transaction);
    void applyEquipment(AuditedTransaction& transaction);
    void applySentReadings(AuditedTransaction& transaction);
    void applyOutbox(AuditedTransaction& transaction);

    ChangesSinceBackup m_changes;
    std::vector<Row> m_accounts;
    std::vector<Row> m_equipment;
    std::vector<Row> m_adjustments;
    std::vector<Row> m_checks;
    std::vector<Row> m_sentReadings;
    std::vector<Row> m_revisions;
    std::vector<Row> m_messages;
    /// Owns the names that `Fields` point to.
    std::set<std::string> m_columnNames;
};

} // namespace sphygma::records
