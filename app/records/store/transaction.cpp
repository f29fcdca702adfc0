#include "app/records/store/transaction.h"

namespace sphygma::records {

Transaction::Transaction(Connection& connection, Kind kind) : m_connection(connection)
{
    const bool isServer = connection.engine() == DatabaseEngine::Postgres;
    if (isServer && !catchErrors([&connection] { connection.runOnce("SELECT 1"); })) connection.reopen();
    if (kind == Kind::Read) {
        connection.runOnce(isServer ? "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY" : "BEGIN");
        return;
    }
    const auto locked = catchErrors([&connection] { connection.acquireWriteLock(); });
    if (!locked && isServer) rollback();
    unwrap(locked);
}

Transaction::~Transaction()
{
    m_connection.m_answerTimeout = answerTimeout;
    if (m_open) rollback();
}

void Transaction::commit()
{
    m_connection.runOnce("COMMIT");
    m_open = false;
}

void Transaction::rollback() noexcept
{
    // This fails harmlessly if the engine has already rolled back, or if the connection was lost, which also rolls
    // back.
    std::ignore = catchErrors([this] { m_connection.runOnce("ROLLBACK"); });
}

} // namespace sphygma::records
