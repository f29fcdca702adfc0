#include "app/records/store/postgres_link.h"

#include "app/records/store/failure.h"
#include "app/records/store/location.h"

#include <QLibrary>
#include <QSqlDatabase>
#include <QSqlDriver>
#include <QVariant>

#include <condition_variable>

namespace sphygma::records {
namespace {

constexpr std::chrono::milliseconds watchdogTick(200);

/// Calls a function of libpq, which Qt's driver has loaded. Linking it instead would slow down every program start.
template <typename Value>
Value callLibpq(const char* name, void* connection)
{
    const QFunctionPointer function = QLibrary::resolve(QStringLiteral("pq"), 5, name);
    if (function == nullptr)
        throwError(ErrorKind::Database, Message::tr("The PostgreSQL client library must be version 12 or later."));
    return reinterpret_cast<Value (*)(void*)>(function)(connection);
}

} // namespace

PostgresLink::PostgresLink(const QSqlDatabase& database, std::stop_token cancel)
    : PostgresLink(*static_cast<void* const*>(database.driver()->handle().constData()), std::move(cancel))
{}

PostgresLink::PostgresLink(void* connection, std::stop_token cancel)
    : m_socket(callLibpq<int>("PQsocket", connection)),
      m_isExposed(!isThisComputer(QString::fromLatin1(callLibpq<char*>("PQhostaddr", connection))) &&
                  callLibpq<int>("PQsslInUse", connection) == 0 && callLibpq<int>("PQgssEncInUse", connection) == 0),
      m_watchdog([this, cancel = std::move(cancel)](const std::stop_token& stop) { watch(stop, cancel); })
{}

void PostgresLink::expectAnswerWithin(std::chrono::milliseconds timeout)
{
    m_ticksLeft = timeout / watchdogTick + 1;
}

void PostgresLink::watch(const std::stop_token& stop, const std::stop_token& cancel)
{
    std::mutex mutex;
    std::condition_variable_any wakeUp;
    std::unique_lock lock(mutex);
    while (!wakeUp.wait_for(lock, stop, watchdogTick, [&stop] { return stop.stop_requested(); })) {
        std::int64_t left = m_ticksLeft;
        if (left == 0 || !m_ticksLeft.compare_exchange_strong(left, left - 1)) continue;
        if (left > 1 && !cancel.stop_requested()) continue;
        m_hasTimedOut = true;
        m_socket.shutDown();
    }
}

} // namespace sphygma::records
