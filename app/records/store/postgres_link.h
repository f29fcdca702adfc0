#pragma once

#include "app/records/platform/socket_handle.h"

#include <atomic>
#include <chrono>
#include <thread>

class QSqlDatabase;

namespace sphygma::records {

/// Watches the network link of an open PostgreSQL connection. libpq waits for an answer without any time limit, so a
/// watchdog thread cuts the link when an answer is overdue.
class PostgresLink {
public:
    /// A stop request on `cancel` cuts the link too.
    PostgresLink(const QSqlDatabase& database, std::stop_token cancel);

    /// Starts or restarts the countdown.
    void expectAnswerWithin(std::chrono::milliseconds timeout);
    void stopWaiting() { m_ticksLeft = 0; }
    bool hasTimedOut() const { return m_hasTimedOut; }
    /// Whether data travels to another computer without encryption.
    bool isExposed() const { return m_isExposed; }

private:
    PostgresLink(void* connection, std::stop_token cancel);
    void watch(const std::stop_token& stop, const std::stop_token& cancel);

    platform::SocketHandle m_socket;
    bool m_isExposed;
    /// Time is counted in ticks of the watchdog, so that it does not run while this program is suspended.
    std::atomic<std::int64_t> m_ticksLeft = 0;
    std::atomic<bool> m_hasTimedOut = false;
    std::jthread m_watchdog;
};

} // namespace sphygma::records
