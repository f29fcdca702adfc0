#pragma once

#include "app/records/store/actions.h"
#include "app/records/store/audit_digests.h"
#include "app/records/store/connection.h"
#include "app/records/store/transaction.h"

namespace sphygma::records {

/// An entry of the audit trail. It contains nothing that identifies a patient, so it can remain after an erasure.
struct AuditEntry {
    QDateTime at;
    QString user;
    AuditAction action;
    std::optional<PatientKey> patient;
    /// What the action applied to, such as a reading's key or an account's name.
    QString subject;
};

/// A write transaction that adds one entry to the audit trail, with the digests of all rows it changed. It is the only
/// way to change an audited table. Its functions throw on failure.
class AuditedTransaction {
public:
    AuditedTransaction(Connection& connection, AuditEntry entry);

    Connection& db() { return m_connection; }
    AuditEntry& entry() { return m_entry; }

    RowId insert(Table table, Fields fields);
    /// Inserts a row that once had the key `id`. It gets a new key if that one is taken.
    RowId reinsert(Table table, RowId id, Fields fields);
    /// A much faster insert for thousands of rows. All rows must have the same columns, with values of the columns'
    /// exact types.
    void insertMany(Table table, std::size_t count, const std::function<Fields(std::size_t)>& fieldsAt);
    void update(Table table, RowId id, const Fields& fields);
    /// Updates a row and keeps its previous state as a revision, with who changed it, when and why.
    void revise(Table table, RowId id, const Fields& fields, const QString& reason);
    /// Deletes a row and its revisions.
    void remove(Table table, RowId id);

    /// Writes the audit entry and commits.
    void commit();

private:
    std::optional<Row> queryRow(Table table, RowId id);
    Digest queryDigest(Table table, RowId id);
    RowId nextId(std::string_view table);
    RowId insertAt(Table table, RowId id, Fields fields);
    void removeOne(Table table, RowId id);

    Connection& m_connection;
    Transaction m_transaction;
    AuditEntry m_entry;
    std::vector<RowChange> m_changes;
    std::map<std::string_view, RowId> m_lastIds;
};

/// An earlier state of a row, with who changed it, when and why.
struct Revision {
    QDateTime at;
    QString user;
    AuditAction action;
    QString reason;
    Row before;
};

Revision revisionFromRow(const Row& row);

} // namespace sphygma::records
