#pragma once

#include "app/records/store/connection.h"

namespace sphygma::records {

/// A database transaction that is rolled back on destruction unless it was committed.
class Transaction {
public:
    /// A read transaction sees a consistent snapshot. Write transactions are serialised across all workstations.
    enum class Kind : std::uint8_t { Read, Write };

    Transaction(Connection& connection, Kind kind);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    /// The changes are durable when this returns.
    void commit();

private:
    void rollback() noexcept;

    Connection& m_connection;
    bool m_open = true;
};

} // namespace sphygma::records
