#pragma once

#include "app/records/store/actions.h"
#include "app/records/store/connection.h"
#include "app/records/store/seals.h"

namespace sphygma::records {

/// An entry of the audit trail. It holds nothing that names a patient, so it can outlast one's erasure.
struct AuditEntry {
    QDateTime at;
    QString user;
    Action action;
    std::optional<PatientKey> patient;
    /// A reading's number, or an account's name.
    QString subject;
};

/// The only way to change a sealed table. One ledger is one transaction and one entry of the audit trail.
/// Everything here throws `Failure`.
class Ledger {
public:
    Ledger(Connection& connection, AuditEntry entry);

    Connection& db() { return m_connection; }
    AuditEntry& entry() { return m_entry; }

    RowId insert(Table table, Fields fields);
    /// Far quicker for thousands. Each row must have the same columns, and values of the columns' own types.
    void insertMany(Table table, std::size_t count, const std::function<Fields(std::size_t)>& fieldsAt);
    void update(Table table, RowId id, const Fields& fields);
    /// An update that keeps the row as it was, with who changed it, when and why.
    void revise(Table table, RowId id, const Fields& fields, const QString& reason);
    /// With its revisions.
    void remove(Table table, RowId id);

    /// Writes the entry, and commits.
    void commit();

private:
    std::optional<Row> rowOf(Table table, RowId id);
    Digest digestAt(Table table, RowId id);
    RowId nextId(std::string_view table);
    void removeOne(Table table, RowId id);

    Connection& m_connection;
    Transaction m_transaction;
    AuditEntry m_entry;
    std::vector<Seal> m_seals;
    std::map<std::string_view, RowId> m_lastIds;
};

/// An earlier state of a row.
struct Revision {
    QDateTime at;
    QString user;
    Action action;
    QString reason;
    Row before;
};

Revision revisionOf(const Row& row);

} // namespace sphygma::records
